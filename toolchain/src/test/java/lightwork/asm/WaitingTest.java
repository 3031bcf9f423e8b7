package lightwork.asm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A review leaves out what cannot have changed; each kind of waiting must end when it should. */
class WaitingTest {
  private static String output(String options, String source) {
    return Sources.main(source).succeed("lwasm -Wno-all " + options + " main.asm").hex("a.out");
  }

  @Test
  void aLocalSetSymbolIsFixedAtTheNextCondition() {
    assertThat(output("-r", " fcb n@ /  if 1 /  endc / n@ set 1 /  if 1 /  endc / n@ set 2"))
        .isEqualTo("01");
  }

  @Test
  void anImportOfALocalNameIsFixedAtTheNextCondition() {
    String early = output("--obj", " section c / n@ import /  fdb n@ / n@ equ 2");
    assertThat(
            output(
                "--obj",
                " section c /  fdb n@ /  if 1 /  endc / n@ import /  if 1 /  endc / n@ equ 2"))
        .isEqualTo(early);
  }

  @Test
  void anAlignIsSizedOnceItsSectionIsOpenAgain() {
    String source =
        " section a / start nop /  align n / last /  section b / n equ 4 /  if 1 /  endc"
            + " /  section a /  ifeq last-start-4 /  rts /  endc /  endsection";
    assertThat(output("--obj", source)).endsWith("00 05 12 00 00 00 39 00");
  }

  @Test
  void aPageTestOverManyOpenLinesIsTriedAgainAsTheyAreSized() {
    // Until the 200 loads are sized, last is between 402 and 803: in page 1, 2 or 3.
    String source = " setdp 1 /  lda last" + " /  lda k,x".repeat(200) + " / last nop / k equ 1";
    assertThat(output("-r -pnoforwardrefmax", source)).startsWith("96 92 A6 01");
  }

  @Test
  void aLongSumThroughEquatesGivesTheRelocationOfTheSumWrittenOut() {
    StringBuilder chain = new StringBuilder(" section c / s set 0");
    StringBuilder sum = new StringBuilder(" section c /  fdb 0");
    for (int i = 0; i < 150; i++) {
      chain.append(" / s set s+p" + i);
      sum.append("+p" + i);
    }
    assertThat(output("--obj -pundefextern", chain + " /  fdb s"))
        .isEqualTo(output("--obj -pundefextern", sum.toString()));
  }

  @Test
  void anOverlapIsFoundInAnyEarlierRun() {
    String source =
        " org 0 /  zmb 4 /  org 8 /  zmb 4 /  org 4 /  zmb 4 /  org 12 /  nop /  org 11 /  nop";
    assertThat(Sources.main(source).warnings("lwasm -Woverlap main.asm"))
        .startsWith("main.asm(10) : WARNING : $000B already holds a byte")
        .containsOnlyOnce("WARNING");
  }
}
