package lightwork.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs sh scripts in one folder, as a user would. */
public final class Shell {
  /** The checkout; Maven runs tests in the toolchain folder. */
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  public static final Path DIST = ROOT.resolve("toolchain/target/dist");

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  /** What a script did. */
  public record Result(int status, String out, String err) {}

  public Shell(Path folder) {
    this.folder = folder;
    environment.put("PATH", System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
  }

  /** Whether a command is installed. Tests that need one that is not are skipped, but not in CI. */
  public static boolean has(String command) {
    return System.getenv("CI") != null
        || new Shell(ROOT).run("command -v \"$1\"", command).status() == 0;
  }

  public Shell with(String variable, Object value) {
    environment.put(variable, value.toString());
    return this;
  }

  public Shell withFirstOnPath(Path bin) {
    return with("PATH", bin + ":" + environment.get("PATH"));
  }

  /** Runs a script that must succeed with nothing on standard error, and returns its output. */
  public String output(String script, Object... arguments) {
    Result result = run(script, arguments);
    assertThat(result.err()).as("standard error of %s", script).isEmpty();
    assertThat(result.status()).as("status of %s, which printed %s", script, result.out()).isZero();
    return result.out();
  }

  /** Runs a script, which stops at its first failure and has the arguments as $1, $2 and so on. */
  public Result run(String script, Object... arguments) {
    List<String> command = new ArrayList<>(List.of("sh", "-ec", script, "sh"));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    try {
      Path out = Files.createTempFile("lightwork", ".out");
      Path err = Files.createTempFile("lightwork", ".err");
      try {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        int status = finish(builder.redirectOutput(out.toFile()).redirectError(err.toFile()));
        return new Result(status, text(out), text(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  private static int finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(3, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("did not end: " + builder.command());
    }
    return process.exitValue();
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
