package lightwork.conformance.diff;

import static lightwork.conformance.Fixtures.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiffTest {
  @Test
  void binaryFilesShowTheRowsThatDifferWithTheBytesMarked() {
    String same = "\0".repeat(16);
    assertThat(Diff.of(bytes(same + "\1\2\3"), bytes(same + "\1\377\3\4")))
        .isEqualTo(
            """
            first difference at offset 17 ($0011); expected 19 bytes, got 20
            -000010  01 02 03
            +000010  01 FF 03 04
                        ^^    ^^\
            """);
  }

  @Test
  void textFilesShowAUnifiedDiffWithUnseenCharactersSpelledOut() {
    assertThat(Diff.of(bytes("a\nb\nc\n"), bytes("a\nb \r\nc\n")))
        .startsWith("first difference at offset 3 ")
        .contains("\n a\n-b\n+b\\x20\\x0D\n c");
  }

  @Test
  void aDifferenceFarIntoAFileIsFound() {
    String start = "same\n".repeat(5000);
    assertThat(Diff.text(start + "a\n", start + "b\n")).contains("@@ -4999,", "-a\n+b");
  }

  @Test
  void largeDifferencesAreCutShort() {
    assertThat(Diff.text("a\n".repeat(100_000), "b\n".repeat(100_000))).hasLineCount(40);
    assertThat(Diff.hex(new byte[100_000], new byte[0])).hasLineCount(40).endsWith("...");
  }
}
