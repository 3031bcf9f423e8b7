package lightwork.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import lightwork.dist.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs examples on the built simulator, and gives its reports to the programs that read them. */
class SimulatedExamplesIT {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void copyTheExamples() {
    assumeTrue(Shell.has("make"));
    shell = new Shell(folder).withFirstOnPath(Shell.DIST.resolve("bin"));
    shell.output("cp -R \"$1\"/* .; rm -rf */build", Shell.ROOT.resolve("examples"));
  }

  @Test
  void primesPrintsThePrimes() throws IOException {
    int[] primes =
        IntStream.range(2, 10000).filter(n -> BigInteger.valueOf(n).isProbablePrime(40)).toArray();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < primes.length; i++) {
      text.append("%6d".formatted(primes[i])).append(i % 5 == 4 ? "\n" : "");
    }
    Files.writeString(
        folder.resolve("wanted"), text + "\n1229 PRIMES BELOW 10000,\n205 PAIRS OF TWINS\n");
    Files.writeString(
        folder.resolve("primes.test"),
        """
         org $A002
         fdb chrout
        chrout sta $FF00
         rts
         test "the whole program"
         jsr $3000
         expect console == bytes[wanted,last-wanted]
         endtest
        wanted includebin "wanted"
        last
        """);
    assertThat(shell.output("make -s -C primes; lwtest primes/build/PRIMES.BIN primes.test"))
        .endsWith("1 passed, 0 failed\n");
  }

  @Test
  void theLibraryPassesItsTestsWhichCoverAllOfIt() {
    assertThat(shell.output("make -s -C library TESTFLAGS=--samples=20000"))
        .endsWith("9 passed, 0 failed\n");
    assumeTrue(Shell.has("genhtml"));
    String pages =
        "make -s -C library coverage; cd library; genhtml --branch-coverage -o build build/*.info";
    assertThat(shell.output(pages))
        .containsPattern("lines\\.*: 100.0%")
        .containsPattern("branches\\.*: 100.0%");
  }

  @Test
  void callgrindAnnotateReadsTheProfile() throws IOException {
    assumeTrue(Shell.has("callgrind_annotate"));
    Files.writeString(
        folder.resolve("p.asm"),
        " org $1000\nmain ldb #100\nloop@ bsr work\n decb\n bne loop@\n rts\nwork nop\n nop\n rts\n");
    Shell.Result result =
        shell.run(
            "lwrun --profile=out p.asm && callgrind_annotate --inclusive=yes --show=Cycles out");
    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .containsPattern("2,107 \\(100.0%\\) +PROGRAM TOTALS")
        .containsPattern("2,107 \\(100.0%\\) +p.asm:main")
        .containsPattern("900 \\(42.71%\\) +p.asm:work")
        .containsPattern("700 \\(33.22%\\) +loop@ bsr work");
  }
}
