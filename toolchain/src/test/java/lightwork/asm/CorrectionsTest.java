package lightwork.asm;

import static org.assertj.core.api.Assertions.assertThat;

import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs under corrected/, with the results that their case.txt files state. */
class CorrectionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          byte-order-mark | -r comment.asm | 12
          byte-order-mark | -r label.asm | 12 0000
          byte-order-mark | -r utf16le.asm | 12 C3A9
          byte-order-mark | -r utf16be.asm | 12 C3A9
          comment-after-dephase | -r main.asm | ''
          comment-after-end | main.asm | 00 0001 0000 12 FF 0000 0000
          comment-after-end | -pnewsource main.asm | 00 0001 0000 12 FF 0000 0000
          comment-after-end | -r -pnewsource named.asm | 12
          comment-after-endm | -r main.asm | ''
          comment-after-ifp1 | -r --no-warn=ifp1 main.asm | ''
          comment-after-reorg | -r main.asm | ''
          conditions-in-skipped-macro | -r main.asm | ''
          double-dash-before-any-plain-word | -r -- -odd.asm main.asm | 02 01
          hex-suffix-starting-0b | -r main.asm | 000B 00B0 00BA B800 00BA
          line-number-alone | -r main.asm | 12
          m80ext-end-operand-in-include | -pm80ext bad.asm | 00 0001 0000 12 FF 0000 0000
          more-comparisons | -r main.asm | 01 01 00 01 00 01
          newsource-unread-conditions | -r -pnewsource -Dyes main.asm | ''
          product-plus-its-factor | -r main.asm | 0078 0078 0069 0050 0078 0078
          repeated-closed-operation | -r main.asm | 0014 0028 0008 002A 002A 0028 0014 002A
          repeated-unknown-terms | -r main.asm | 0387 0387 0388 60BC 012C 0258 FDA6 00C8 2C2C 0387
          section-flag-list | --obj main.asm | 4C574F424A313600 74776F00 010200 000000 0000 00
          sum-added-to-itself | -r main.asm | 00C2 00CA 00C2 00C3
          """)
  void inputsThatLwtoolsGetsWrongAssemble(String name, String words, String bytes) {
    MemoryFolder files = MemoryFolder.corrected(name).succeed("lwasm -Wno-all -oout.bin " + words);
    assertThat(files.hex("out.bin").replace(" ", "")).isEqualTo(bytes.replace(" ", ""));
  }

  @Test
  void repeatedRelocatableTermsLinkToTheirTrueValues() {
    MemoryFolder files = MemoryFolder.corrected("repeated-relocatable-terms");
    files.put("pq.asm", Sources.lines(" section _constant / p equ 11 / q equ 7 /  export p,q"));
    files.put("x.lnk", "section code load 100\n");
    files.succeed("lwasm --obj -oout.o main.asm").succeed("lwasm --obj -opq.o pq.asm");
    files.succeed("lwlink -r -sx.lnk -oout.bin out.o pq.o");
    assertThat(files.hex("out.bin").replace(" ", ""))
        .isEqualTo("000000000012" + "020A0215030F0230000A000600540054022C" + "12");
  }

  @Test
  void aDetachedArgumentIsTheNextPlainWord() {
    MemoryFolder files = MemoryFolder.corrected("detached-argument-after-file");
    assertThat(files.fail("lwasm --raw out.bin -o main.asm")).contains("cannot read out.bin");
    assertThat(files.succeed("lwasm main.asm -o missing.bin").hex("missing.bin"))
        .isEqualTo("00 00 02 10 00 01 02 FF 00 00 10 00");
  }

  @Test
  void aMissingIncludeIsAnErrorOnItsLine() {
    assertThat(MemoryFolder.corrected("missing-include").fail("lwasm -r main.asm"))
        .startsWith("main.asm(2) : ERROR : ")
        .containsOnlyOnce("ERROR");
  }

  @Test
  void warningsGoToStandardErrorInTheChosenStyle() {
    MemoryFolder files = MemoryFolder.corrected("error-format-on-success");
    assertThat(files.warnings("lwasm --error-format=gcc main.asm"))
        .startsWith("main.asm:1: warning: ");
    assertThat(files.warnings("lwasm --error-format=vs main.asm"))
        .startsWith("/project/main.asm(1): warning LW1003: ");
    MemoryFolder.Result listed =
        MemoryFolder.corrected("warnings-with-listing-on-stdout").run("lwasm -l main.asm");
    assertThat(listed.output())
        .contains("Warning: Error mind the gap\n", "Warning: Not supported IFP1\n");
    assertThat(listed.error()).contains("main.asm(2) : WARNING : ", "main.asm(3) : WARNING : ");
  }

  @Test
  void warningsTakeTheirTextUnderNewsource() {
    assertThat(
            MemoryFolder.corrected("newsource-warning-text").warnings("lwasm -pnewsource main.asm"))
        .contains("main.asm(1) : WARNING : ", "main.asm(2) : WARNING : ");
  }
}
