package lightwork.machine;

import static org.assertj.core.api.Assertions.assertThat;

import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What single steps cannot show: an instruction that has been decoded, and then changes. */
class ChangingCodeTest {
  private static MemoryFolder.Result run(String options, String lines) {
    String source =
        (" org $1000 / " + lines).replace(" / ", "\n ").replaceAll("\n (\\w+:)", "\n$1");
    return new MemoryFolder().put("p.asm", source).run("lwrun " + options + " p.asm");
  }

  /** Each calls a routine, changes one of its bytes, and calls it again. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          incb                 | 0 | $5A | 0
          addb <$10            | 1 | $11 | 3
          addb >$10            | 2 | $11 | 3
          addb >$10,x          | 3 | $11 | 3
          bra *+3 / incb       | 1 | 0   | 1
          addf >$10,x          | 4 | $11 | 3
          """)
  void aWriteToAnyByteOfAnInstructionCounts(String code, int offset, String value, int status) {
    String lines =
        "ldd #$0102 / std <$10 / clrb / bsr sub / lda #%s / sta sub+%d / bsr sub / addr f,b / sync / sub: %s / rts";
    assertThat(run("--cpu=6309", lines.formatted(value, offset, code)).status()).isEqualTo(status);
  }

  @Test
  void theSameCodeTakesTheTimesOfEachMode() {
    assertThat(
            run("--cpu=6309 --cycles", "bsr sub / ldmd #1 / bsr sub / sync / sub: nop / rts")
                .error())
        .isEqualTo((7 + 2 + 5) + 5 + (6 + 1 + 4) + " cycles, 7 instructions\n");
  }

  @Test
  void aBlockMoveIsInterruptedAndGoesOn() {
    String lines =
        "ldx #$1000 / ldy #$4000 / ldw #1000 / tfm x+,y+ / ldb n / cmpy #$4000+1000 / beq ok / clrb"
            + " / ok: sync / tick: inc n / rti / n: fcb 0 / org $FFF8 / fdb tick";
    assertThat(run("--cpu=6309 --irq=1000", lines).status()).isEqualTo(3);
  }

  @Test
  void eachCaseOfATestGetsItsCodeBack() {
    MemoryFolder files =
        new MemoryFolder()
            .put("p.asm", " org $1000\nonce ldb <$10\n inc once+1\n rts\n")
            .put(
                "t.test",
                " test \"t\"\n each n,1,3\n given word[$10]=$0102\n jsr once\n expect b == 1\n"
                    + " jsr once\n expect b == 2\n endtest\n");
    assertThat(files.run("lwtest p.asm t.test").output()).endsWith("1 passed, 0 failed\n");
  }
}
