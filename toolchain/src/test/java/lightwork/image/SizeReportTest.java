package lightwork.image;

import static org.assertj.core.api.Assertions.assertThat;

import lightwork.image.MemoryUse.Use;
import lightwork.text.Utf8;
import org.junit.jupiter.api.Test;

class SizeReportTest {
  private final MemoryUse memory = new MemoryUse();
  private final SizeRanking ranking = new SizeRanking();

  private String report() {
    return new SizeReport().memory("Memory", memory).largest("things", ranking).text().toString();
  }

  @Test
  void emptyMemoryIsOneFreeRangeAndNoList() {
    assertThat(report())
        .startsWith("Memory: 0 bytes used, 65536 free\n")
        .contains("[" + ".".repeat(64) + "]")
        .endsWith("  65536  $0000-$FFFF  free\n");
  }

  @Test
  void sharedAddressesCountOnceAndThoseOutsideCountApart() {
    memory.add(Use.RESERVED, -3, 0x10008);
    memory.add(Use.LOADED, 0xFFFF, 1);
    memory.add(Use.LOADED, 0xFFFF, 1);
    assertThat(report())
        .startsWith("Memory: 65536 bytes used, 0 free\n")
        .contains("[" + "#".repeat(64) + "]")
        .endsWith(
            """
              65535  $0000-$FFFE  reserved
                  1  $FFFF-$FFFF  loaded
                  8  outside $0000-$FFFF
            """);
  }

  @Test
  void ofManyRangesAndNamesOnlyTheLargestAreShown() {
    for (int i = 0; i < 1000; i++) {
      memory.add(Use.LOADED, 2 * i, 1);
      ranking.add("n" + i, i);
    }
    assertThat(report())
        .contains("  63537  $07CF-$FFFF  free\n   1980  in 1980 other ranges\n")
        .contains("Largest things\n    999  n999\n")
        .endsWith("    990  n990\n");
  }

  @Test
  void longNamesLoseTheirMiddleButNoHalfOfACharacter() {
    ranking.add(Utf8.toBytes("a" + "é".repeat(100) + "z"), 0x1000, 2);
    ranking.add("line\nend" + "x".repeat(100), 1);
    String text = Utf8.toUnicode(report());
    assertThat(text.lines()).allMatch(line -> line.length() < 80);
    assertThat(text)
        .containsPattern("\\$1000  aé+\\.\\.\\.é+z\n +1  line\\\\x0Aendx+\\.\\.\\.x+\n");
  }
}
