package lightwork.conformance.runner;

import static lightwork.conformance.Fixtures.conform;
import static lightwork.conformance.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import lightwork.conformance.Checkout;
import lightwork.conformance.Fixtures.Run;
import lightwork.conformance.command.CommandLimits;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.ShellWords;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows that the suite can fail, and that it points at the fault. */
class FaultyToolsIT {
  private static final Pattern RED_SECTION = Pattern.compile("\\d+ failed in (\\S+)");

  @TempDir Path bin;

  @BeforeEach
  void wrapTheRealTools() {
    Implementation.ALL_TOOLS.forEach(name -> wrap(name, "exec \"$real\" \"$@\""));
  }

  private void wrap(String name, String script) {
    String real = ShellWords.join(List.of(Checkout.BIN.resolve(name).toString()));
    tool(bin, name, "real=" + real + "\n" + script);
  }

  /** Runs a few checks from each of eleven sections, which is quick even on JVM launchers. */
  private Run runSample(int seconds) {
    return conform(
        "--bin=" + bin,
        "--timeout=" + seconds,
        "--name=ORG changes labels but writes nothing",
        "--name=Two blocks and an entry address",
        "--name=Defining and calling",
        "--name=They differ from those of C",
        "--name=A call and a variable in another object",
        "--name=It makes no folders",
        "--name=golden/archive/extract-needs-folder",
        "--name=golden/data/cescapes-octal",
        "--name=golden/formats/decb-gaps",
        "--name=golden/objdump/bad-input",
        "--name=golden/pragmas/synonyms");
  }

  private static List<String> redSections(Run run) {
    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(1);
    return RED_SECTION.matcher(run.out()).results().map(match -> match.group(1)).toList();
  }

  @Test
  void wrappersWithNoFaultPass() {
    Run run = runSample(CommandLimits.DEFAULT_SECONDS);
    assertThat(run.out()).matches("\\d\\d+ passed, 0 failed\n");
    assertThat(run.status()).isZero();
  }

  @Test
  void aFlippedByteInDecbFilesFailsOnlyTheChecksOfThatFormat() {
    wrap(
        "lwasm",
        """
        "$real" "$@" || exit
        case "$*" in
          *decb*) printf '\\377' | dd of=out.bin conv=notrunc 2>/dev/null ;;
        esac\
        """);
    Run run = runSample(CommandLimits.DEFAULT_SECONDS);
    assertThat(redSections(run)).containsExactly("2.2", "golden/formats");
    assertThat(run.out()).contains("first difference at offset 0", "+000000  FF ");
  }

  @Test
  void anIgnoredPragmaFailsOnlyTheChecksThatUseIt() {
    wrap(
        "lwasm",
        """
        for word; do
          shift
          [ "$word" = --pragma=cescapes ] || set -- "$@" "$word"
        done
        cp main.asm ../main.asm
        sed 's/pragma  *cescapes/pragma nocescapes/' ../main.asm >main.asm
        "$real" "$@"
        status=$?
        cp ../main.asm main.asm
        exit $status\
        """);
    assertThat(redSections(runSample(CommandLimits.DEFAULT_SECONDS)))
        .containsExactly("3.10", "golden/data");
  }

  @Test
  void anArchiverThatAlwaysExitsWithZeroFailsOnlyItsOwnChecks() {
    wrap("lwar", "\"$real\" \"$@\"; exit 0");
    Run run = runSample(CommandLimits.DEFAULT_SECONDS);
    assertThat(redSections(run)).containsExactly("5.1", "golden/archive");
    assertThat(run.out()).contains("expected [fails], got success");
  }

  @Test
  void aLinkerThatHangsFailsOnlyItsOwnChecks() {
    wrap("lwlink", "sleep 600");
    int seconds = Checkout.hasNativeBuild() ? 3 : 10;
    Run run = runSample(seconds);
    assertThat(redSections(run)).containsExactly("4.2");
    assertThat(run.out()).contains("lwlink gave no answer in " + seconds + " s");
  }
}
