package lightwork.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import lightwork.host.Host;
import lightwork.host.JvmHost;
import lightwork.text.Utf8;

/** The entry point of the jar: {@code java -jar lightwork.jar TOOL ARGUMENTS}. */
public final class JvmMain {
  private JvmMain() {}

  /** Runs the tool that the first argument names. */
  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), JvmHost.ofProcess()));
  }

  /** Runs a tool in this JVM as if it were a process in a directory, and returns its status. */
  public static int run(
      List<String> words, Path directory, InputStream in, OutputStream out, OutputStream err) {
    return run(words, new JvmHost(directory, in, out, err));
  }

  private static int run(List<String> words, Host host) {
    return Main.run(words.stream().map(Utf8::toBytes).toList(), host);
  }
}
