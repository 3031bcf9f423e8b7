package lightwork.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lightwork.dist.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs examples/rom and its tests from its Makefile, as it is and with bugs put in. */
class RomIT {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void copyTheExample() {
    assumeTrue(Shell.has("make"));
    shell = new Shell(folder).withFirstOnPath(Shell.DIST.resolve("bin"));
    shell.output("cp -R \"$1\"/* .; rm -rf build", Shell.ROOT.resolve("examples/rom"));
  }

  @Test
  void romHoldsNothingForRamYetPrintsFromItsCopy() throws IOException {
    assertThat(shell.output("make -s run")).isEqualTo("No. 0998\nNo. 0999\nNo. 1000\n");
    assertThat(Files.readAllLines(folder.resolve("build/rom.s19")))
        .isNotEmpty()
        .allMatch(line -> line.matches("S[19]..[EF].*"));
    assertThat(shell.output("make -s test")).endsWith("5 passed, 0 failed\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          start.asm   | #r_data         | #s_data         | test | 2 passed, 3 failed
          start.asm   | #l_data         | #l_data-1       | test | 3 passed, 2 failed
          start.asm   | #l_bss          | #0              | test | 3 passed, 2 failed
          tickets.asm | bls     done@   | blo     done@   | test | 3 passed, 2 failed
          tickets.asm | "0998"          | "00998"         | test | Assertion failed
          tickets.asm | rmb     1       | rmb     $600    | run  | 10 bytes above the limit
          """)
  void bugIsCaught(String file, String right, String wrong, String target, String report)
      throws IOException {
    Path source = folder.resolve(file);
    Files.writeString(source, Files.readString(source).replace(right, wrong));
    assertThat(shell.output("! make -s " + target + " 2>&1")).contains(report);
  }
}
