package lightwork.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

  @ParameterizedTest
  @ValueSource(ints = {2, 200})
  void aChainFollowsEachValueOfItsSetSymbol(int links) {
    StringBuilder source = new StringBuilder("a" + links + " equ 60/v");
    for (int i = links; i > 0; i--) {
      source.insert(0, "a" + (i - 1) + " equ a" + i + "+w / ");
    }
    source.append(" / w equ 0 / v set 2 /  fcb a0 / v set 3 /  fcb a0 / v set 4 /  fcb a0");
    assertThat(Sources.main(source.toString()).succeed("lwasm -r main.asm").hex("a.out"))
        .isEqualTo("1E 14 0F");
    assertThat(Sources.main(source + " / v set 0 /  fcb a0").fail("lwasm -r main.asm"))
        .startsWith("main.asm(" + (links + 10) + ") : ERROR : ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(_+n#)&$FFFE", "_+n#", "_+n#/2"})
  void aValueOfAnySizeCancelsAgainstItselfPlusANumber(String link) {
    StringBuilder source = new StringBuilder("a0 equ first");
    for (int i = 1; i <= 150; i++) {
      String value = link.replace("_", "a" + (i - 1)).replace("#", String.valueOf(i));
      source.append(" / a# equ %s / b# equ a#+2".formatted(value).replace("#", "" + i));
    }
    // The values grow once more after they were stored.
    for (String definition : List.of("", "first equ x/2+y/3+z/4")) {
      source.append(" / ").append(definition);
      for (int i = 1; i <= 150; i++) {
        source.append(" /  ifne b#-a#-2 /  error differs /  endc".replace("#", "" + i));
      }
    }
    assertThat(Sources.main(source + " /  nop").succeed("lwasm -r main.asm").hex("a.out"))
        .isEqualTo("12");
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
