package lightwork.asm;

import static org.assertj.core.api.Assertions.assertThat;

import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cuts for long chains and large values must give what short ones give. */
class ForwardReferencesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 40})
  void aConditionFixesASetSymbolAtTheEndOfAChain(int links) {
    StringBuilder source = new StringBuilder(" fcb a0");
    for (int i = 0; i < links; i++) {
      source.append(" / a" + i + " equ a" + (i + 1) + " /  if 1 /  endc");
    }
    source.append(" / a" + links + " equ v / v set 1 / v set 2 /  if 1 /  endc / v set 3");
    assertThat(Sources.main(source.toString()).succeed("lwasm -r main.asm").hex("a.out"))
        .isEqualTo("02");
  }

  @Test
  void aCircleIsAnErrorEvenWhereGoingRoundAgainWouldCancelIt() {
    assertThat(
            Sources.main("a equ b-a / b equ a /  if 1 /  endc /  fdb b /  if 1 /  endc")
                .fail("lwasm main.asm"))
        .startsWith("main.asm(5) : ERROR : ")
        .contains("depends on itself");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " fdb gone ;.E:53",
        " lda gone,pcr ;.E:53",
        "a equ a /  fdb a ;.E:14",
        " rmb last-* ;.E:19 / last fdb last"
      })
  void assemblyGoesOnAfterALateErrorThatANoteExpects(String source) {
    MemoryFolder files = Sources.main(" section code / " + source + " /  rts");
    files.succeed("lwasm --obj -Wno-all -ptestmode,noforwardrefmax -lout.lst -s main.asm");
    assertThat(files.hex("a.out")).endsWith("39 00");
  }

  @Test
  void aReferenceThatLwmodRefusesIsLeftAsZerosIfANoteExpectsThat() {
    MemoryFolder files =
        Sources.main(" section main / a fcb a ;.E:58")
            .succeed("lwasm -flwmod -ptestmode -om main.asm");
    assertThat(files.hex("m")).isEqualTo("8F CF 00 0E 00 0E 00 00 00 00 00 6D 00 00");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 200})
  void aLargeSumFollowsASetSymbolAndTheScopeOfEachUse(int terms) {
    StringBuilder sum = new StringBuilder("sum equ v+x@");
    StringBuilder definitions = new StringBuilder();
    for (int i = 0; i < terms; i++) {
      sum.append("+t" + i);
      definitions.append(" / t" + i + " equ 0");
    }
    String uses =
        " / x@ equ 16 / v set 1 /  fcb sum / v set 2 /  fcb sum /  / x@ equ 32 /  fcb sum";
    String beside = " /  fcb sum+w /  if 1 /  endc / w set 1 /  if 1 /  endc / w set 2";
    assertThat(
            Sources.main(sum + uses + beside + definitions)
                .succeed("lwasm -r main.asm")
                .hex("a.out"))
        .isEqualTo("11 12 22 23");
  }
}
