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
