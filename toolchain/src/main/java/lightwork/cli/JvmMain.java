package lightwork.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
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
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
  public static void main(String[] arguments) {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    Host host = new JvmHost(Path.of(""), System.in, out, err, System.console() != null);
    System.exit(run(List.of(arguments), host));
  }

  /** Runs a tool in this JVM as if it were a process in a directory, and returns its status. */
  public static int run(
      List<String> words, Path directory, InputStream in, OutputStream out, OutputStream err) {
    return run(words, new JvmHost(directory, in, out, err, false));
  }

  private static int run(List<String> words, Host host) {
    return Main.run(words.stream().map(Utf8::toBytes).toList(), host);
  }
}
