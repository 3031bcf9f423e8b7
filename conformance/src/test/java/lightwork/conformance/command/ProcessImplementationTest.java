package lightwork.conformance.command;

import static java.util.concurrent.TimeUnit.SECONDS;
import static lightwork.conformance.Fixtures.bytes;
import static lightwork.conformance.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessImplementationTest {
  @TempDir Path folder;

  private Execution run(String script, CommandLimits limits, byte[] input) {
    tool(folder, "lwasm", script);
    return ProcessImplementation.in(folder, limits).run(List.of("lwasm", "a b"), folder, input);
  }

  @Test
  void aToolGetsItsArgumentsAndMoreInputThanAPipeHolds() {
    byte[] input = bytes("\0\377".repeat(200_000));
    Execution execution = run("cat; printf %s \"$1\" >&2; exit 3", CommandLimits.DEFAULT, input);
    assertThat(execution.status()).isEqualTo(3);
    assertThat(execution.stdout()).isEqualTo(input);
    assertThat(execution.stderrText()).isEqualTo("a b");
  }

  @Test
  void aToolThatHangsIsStoppedWithItsChildren() throws Exception {
    String script = "sleep 600 & echo $! >child; wait";
    assertThatThrownBy(() -> run(script, CommandLimits.ofSeconds(1), new byte[0]))
        .hasMessage("lwasm gave no answer in 1 s");
    Optional<ProcessHandle> child =
        ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("child")).strip()));
    // A dead child that nobody has reaped yet still has a handle, but no command.
    long deadline = System.nanoTime() + SECONDS.toNanos(10);
    while (child.flatMap(c -> c.info().command()).isPresent() && System.nanoTime() < deadline) {
      Thread.sleep(10);
    }
    assertThat(child.flatMap(c -> c.info().command())).isEmpty();
  }

  @Test
  void aToolThatPrintsWithoutEndIsStopped() {
    CommandLimits limits = new CommandLimits(CommandLimits.DEFAULT.time(), 1000);
    assertThatThrownBy(() -> run("yes", limits, new byte[0]))
        .hasMessage("lwasm printed more than 1000 bytes");
  }

  @Test
  void deathBySignalIsACrash() {
    assertThat(run("kill -KILL $$", CommandLimits.DEFAULT, new byte[0]).crashed()).isTrue();
  }
}
