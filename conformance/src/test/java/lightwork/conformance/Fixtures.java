package lightwork.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lightwork.conformance.command.FileTree;
import lightwork.conformance.runner.Conform;

/** Files, stand-in tools and runs of the runner, for the tests of the harness itself. */
public final class Fixtures {
  private Fixtures() {}

  /** What the runner printed and returned. */
  public record Run(int status, String out, String err) {
    public String lastLine() {
      List<String> lines = out.lines().toList();
      return lines.get(lines.size() - 1);
    }
  }

  public static Run conform(Object... arguments) {
    return conformOn(false, arguments);
  }

  public static Run conformOn(boolean terminal, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Conform.run(new PrintWriter(out), new PrintWriter(err), terminal, words);
    return new Run(status, out.toString(), err.toString());
  }

  public static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  public static void write(Path folder, String name, String text) {
    FileTree.write(folder, name, bytes(text));
  }

  /** Writes a tool as a shell script. */
  public static void tool(Path bin, String name, String script) {
    write(bin, name, "#!/bin/sh\n" + script + "\n");
    assertThat(bin.resolve(name).toFile().setExecutable(true)).isTrue();
  }
}
