package lightwork.host;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/** The machine as a JVM sees it. Paths are UTF-8, and relative to a given directory. */
public final class JvmHost extends SystemHost {
  private final JvmCalls calls;
  private volatile boolean interrupted;

  /** Makes a host inside another program, which keeps its terminal and its Ctrl-C to itself. */
  public JvmHost(Path directory, InputStream in, OutputStream out, OutputStream err) {
    this(new JvmCalls(directory, in, out, err, false));
  }

  private JvmHost(JvmCalls calls) {
    super(calls);
    this.calls = calls;
  }

  /** Makes the host of a JVM that was started to run one tool. */
  public static JvmHost ofProcess() {
    // Closing a channel ends a read that waits, which closing System.in does not.
    InputStream in = Channels.newInputStream(new FileInputStream(FileDescriptor.in).getChannel());
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    return new JvmHost(new JvmCalls(Path.of(""), in, out, err, true));
  }

  @Override
  public boolean inputIsTerminal() {
    return isTerminal(FileCalls.INPUT);
  }

  @Override
  public boolean outputIsTerminal() {
    return isTerminal(FileCalls.OUTPUT);
  }

  @Override
  public boolean errorIsTerminal() {
    return isTerminal(FileCalls.ERROR);
  }

  @SuppressWarnings("SystemConsoleNull") // Beyond Linux, Java 17 has no other test for a terminal.
  private boolean isTerminal(int stream) {
    if (!calls.ownsProcess()) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }

  /** Java's only way to catch a signal is in a module that may be missing, hence the reflection. */
  @Override
  public void catchInterrupt() {
    if (!calls.ownsProcess()) {
      return;
    }
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Runnable action = this::interrupt;
      var run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("INT"),
              MethodHandleProxies.asInterfaceInstance(
                  handler, MethodHandles.dropArguments(run, 0, signal)));
    } catch (ReflectiveOperationException e) {
      // Ctrl-C then ends the run, as it does by default.
    }
  }

  private void interrupt() {
    interrupted = true;
    calls.closeInput();
  }

  @Override
  public boolean wasInterrupted() {
    return interrupted;
  }

  @Override
  public long millis() {
    return System.nanoTime() / 1_000_000;
  }

  @Override
  public @Nullable String environment(String name) {
    String value = System.getenv(name);
    return value == null ? null : Utf8.toBytes(value);
  }

  @Override
  public String currentDirectory() {
    return Utf8.toBytes(calls.directory().toString());
  }

  @Override
  public WallTime now() {
    LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
    return new WallTime(
        now.getYear(),
        now.getMonthValue(),
        now.getDayOfMonth(),
        now.getHour(),
        now.getMinute(),
        now.getSecond(),
        now.getDayOfWeek().getValue() % 7);
  }
}
