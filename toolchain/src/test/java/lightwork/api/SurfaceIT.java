package lightwork.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lightwork.dist.Shell;
import lightwork.link.LinkFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what callers can see of the jar. */
class SurfaceIT {
  private static final Path JAR = Path.of("target/lightwork.jar").toAbsolutePath();

  @TempDir Path scratch;

  @Test
  void theModuleExportsOnlyTheApiAndNeedsNothingElse() {
    ModuleDescriptor module = ModuleFinder.of(JAR).find("lightwork").orElseThrow().descriptor();
    assertThat(module.exports()).map(Object::toString).containsExactly("lightwork.api");
    assertThat(module.packages()).doesNotContain("lightwork.dist");
    assertThat(module.requires())
        .map(Object::toString)
        .map(text -> text.replaceAll(" \\(.*", ""))
        .containsExactlyInAnyOrder("mandated java.base", "static org.jspecify");
  }

  /** Released callers rely on every line of api.txt: lines may be added, but not changed. */
  @Test
  void thePublicSignaturesAreThoseRecordedAndNameNoInternalType() throws IOException {
    Shell classes = new Shell(Path.of("target/classes/lightwork/api"));
    String printed = classes.output("\"$JAVA_HOME/bin/javap\" -protected *.class");
    List<String> lines =
        printed.lines().filter(line -> line.matches(" *(public|protected) .*")).toList();
    assertThat(lines)
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/api.txt")))
        .noneMatch(line -> line.matches(".*lightwork\\.(?!api\\.).*"));
  }

  @Test
  void theApiOffersEveryFormat() {
    assertThat(Arrays.toString(Linker.Format.values()))
        .isEqualTo(Arrays.toString(LinkFormat.values()));
    assertThat(Arrays.toString(Assembler.Format.values()))
        .isEqualTo(Arrays.toString(lightwork.asm.program.Format.values()));
  }

  @Test
  void theExampleCompilesAsAModuleAndMakesWhatTheCommandsMake() {
    assumeTrue(Shell.has("make"));
    Shell shell = new Shell(scratch).withFirstOnPath(Shell.DIST.resolve("bin"));
    String sections =
        shell.output(
            """
            cp -R "$2/primes" "$2/java-api" .
            make -s -B -C primes
            "$JAVA_HOME/bin/javac" -Xlint:all -Werror -p "$1" -d classes java-api/*.java java-api/demo/*.java
            "$JAVA_HOME/bin/java" -p "$1:classes" -m demo/demo.BuildPrimes primes PRIMES.BIN
            """,
            JAR,
            Shell.ROOT.resolve("examples"));
    assertThat(sections).startsWith("3000 start  start.o\n");
    assertThat(scratch.resolve("PRIMES.BIN"))
        .hasSameBinaryContentAs(scratch.resolve("primes/build/PRIMES.BIN"));
  }
}
