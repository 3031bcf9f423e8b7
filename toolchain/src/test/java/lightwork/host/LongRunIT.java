package lightwork.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import lightwork.dist.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a real host does for a run that may never end. */
@EnabledOnOs(OS.LINUX)
class LongRunIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"bin", "share/lightwork"})
  void inputIsTakenAsItComesAndCtrlCEndsTheWaitForMore(String bin) throws Exception {
    Files.writeString(folder.resolve("echo.asm"), "loop lda $ff00\n sta $ff00\n bra loop\n");
    String lwrun = Shell.DIST.resolve(bin).resolve("lwrun").toString();
    Process process =
        new ProcessBuilder("env", "--default-signal=INT", lwrun, "echo.asm")
            .directory(folder.toFile())
            .start();
    try {
      process.getOutputStream().write('a');
      process.getOutputStream().flush();
      assertThat(process.getInputStream().read()).isEqualTo('a');
      new Shell(folder).output("kill -INT $1", process.pid());
      assertThat(process.waitFor(30, TimeUnit.SECONDS)).isTrue();
      assertThat(process.exitValue()).isEqualTo(130);
      assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("echo.asm");
    } finally {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--trace 2>&1 >/dev/null", "--trace=/dev/fd/3 3>&1 >/dev/null"})
  void anEndlessRunEndsWhenItsReaderLeaves(String options) throws IOException {
    Files.writeString(folder.resolve("yes.asm"), "loop sta $ff00\n bra loop\n");
    String command =
        "{ timeout 20 \"$1\" yes.asm " + options + " || echo $? >status; } | head -c 1";
    new Shell(folder).output(command, Shell.DIST.resolve("bin/lwrun"));
    assertThat(folder.resolve("status")).hasContent("141");
  }

  @Test
  void aLongTestShowsProgressOnATerminalAndCtrlCSaysWhereItWas() throws IOException {
    assumeTrue(
        Shell.has("script") && Files.readAllBytes(Shell.DIST.resolve("bin/lwtest"))[0] != '#');
    Files.writeString(
        folder.resolve("slow.test"),
        " test \"slow\"\n each n,1,1000000\n given x=0\nloop leax 1,x\n bne loop\n keeps y\n endtest\n");
    // The terminal makes a signal of the Ctrl-C that is typed once progress has been shown.
    String command =
        "{ until grep -qs '% of' log; do sleep 0.05; done; printf '\\003'; }"
            + " | script -qfec \"env --default-signal=INT '$1' slow.test\" log";
    Shell.Result result = new Shell(folder).run(command, Shell.DIST.resolve("bin/lwtest"));
    assertThat(result.status()).isEqualTo(130);
    assertThat(result.out()).contains("\r0% of slow", ": interrupted at $", "0 passed, 1 failed");
  }

  @Test
  void aFileMayBeLargerThanMemory() throws IOException {
    Path lwrun = Shell.DIST.resolve("bin/lwrun");
    assumeTrue(Files.readAllBytes(lwrun)[0] != '#');
    Files.writeString(
        folder.resolve("long.asm"), " ldb #9\nloop leax 1,x\n bne loop\n decb\n bne loop\n sync\n");
    new Shell(folder).output("ulimit -v 30000; \"$1\" --trace=trace long.asm", lwrun);
    assertThat(Files.size(folder.resolve("trace"))).isGreaterThan(40_000_000);
  }
}
