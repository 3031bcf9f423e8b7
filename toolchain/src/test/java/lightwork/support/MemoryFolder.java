package lightwork.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lightwork.cli.Main;
import lightwork.host.MemoryHost;
import lightwork.text.Text;

/** Files in memory, and commands that are run on them one after another. */
public final class MemoryFolder {
  /** What a command did. */
  public record Result(int status, String output, String error) {}

  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** The inputs of a case under {@code src/test/corrected}. */
  public static MemoryFolder corrected(String name) {
    MemoryFolder workspace = new MemoryFolder();
    try (Stream<Path> paths = Files.list(Path.of("src/test/corrected", name))) {
      for (Path path : paths.toList()) {
        workspace.put(path.getFileName().toString(), Files.readAllBytes(path));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return workspace;
  }

  public MemoryFolder put(String path, byte[] content) {
    files.put(path, content);
    return this;
  }

  public MemoryFolder put(String path, String text) {
    return put(path, Text.bytes(text));
  }

  public MemoryFolder object(String path, Part... sections) {
    return put(path, Part.object(sections));
  }

  public Map<String, byte[]> files() {
    return files;
  }

  public String text(String path) {
    return Text.of(files.get(path), 0, files.get(path).length);
  }

  public String hex(String path) {
    return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(files.get(path));
  }

  /** Runs a command whose words have one blank between them. lwlink explains, as on a terminal. */
  public Result run(String command) {
    MemoryHost host = new MemoryHost();
    files.forEach(host::put);
    String[] words = command.replaceFirst("^lwlink", "lwlink --error-format=text").split(" ");
    int status = Main.run(List.of(words), host);
    files.clear();
    files.putAll(host.files());
    return new Result(status, host.standardOutput().toString(), host.standardError().toString());
  }

  /** Runs a command that must succeed, and gives its warnings. */
  public String warnings(String command) {
    Result result = run(command);
    assertThat(result.status()).as("%s%n%s", command, result.error()).isZero();
    return result.error();
  }

  /** Runs a command that must succeed with no message. */
  public MemoryFolder succeed(String command) {
    assertThat(warnings(command)).as(command).isEmpty();
    return this;
  }

  /** Runs a command that must fail with status 1 and change nothing, and gives its messages. */
  public String fail(String command) {
    Map<String, byte[]> before = new LinkedHashMap<>(files);
    Result result = run(command);
    assertThat(result.status()).as(command).isEqualTo(1);
    assertThat(result.output()).isEmpty();
    assertThat(result.error()).doesNotContain("internal error");
    assertThat(files).isEqualTo(before);
    return result.error();
  }
}
