package lightwork.host;

import java.util.List;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** All that the tools ask of the machine. Paths hold one byte in each character. */
public interface Host {
  /** The size of the largest input file; see docs/reference/diagnostics.md#limits. */
  int INPUT_LIMIT = 64 << 20;

  /** Reads a whole file. A directory, or a file beyond {@link #INPUT_LIMIT}, is refused. */
  byte[] read(String path) throws HostException;

  /** Reads all of standard input, within {@link #INPUT_LIMIT}. */
  byte[] readStandardInput() throws HostException;

  /**
   * Waits for standard input, and takes what has come, as far as it fits.
   *
   * @return the number of bytes; 0 at the end, and once {@link #wasInterrupted}
   */
  int readInput(byte[] into) throws HostException;

  boolean isDirectory(String path);

  /** A text that all names of one regular file share; null if the path names no regular file. */
  @Nullable String identity(String path);

  /** The names in a directory, in no fixed order; none if it cannot be read. */
  List<String> list(String directory);

  /** Whether a path leads to where standard output or standard error goes. */
  boolean isStandardStream(String path);

  /** Starts to write a file, which {@link Outputs} completes. */
  PendingFile create(String path) throws HostException;

  /** Waits until no other run holds the lock for a file, which need not exist, and takes it. */
  UpdateLock lock(String path) throws HostException;

  /** Writes at once, with no buffer. Natively this allocates nothing, unless it fails. */
  void writeOutput(Bytes content) throws HostException;

  /** Writes at once, and says whether it could. */
  boolean writeError(Bytes content);

  boolean inputIsTerminal();

  boolean outputIsTerminal();

  boolean errorIsTerminal();

  /** From now on Ctrl-C does not end the run, but shows in {@link #wasInterrupted}. */
  void catchInterrupt();

  boolean wasInterrupted();

  /** Milliseconds since some moment, on a clock that never goes back. */
  long millis();

  @Nullable String environment(String name);

  String currentDirectory();

  WallTime now();

  /** Whether paths may have drive letters and backslashes. */
  default boolean hasWindowsPaths() {
    return false;
  }

  default boolean isAbsolute(String path) {
    return path.startsWith("/")
        || (hasWindowsPaths() && (path.startsWith("\\") || path.indexOf(':') == 1));
  }

  /** The index of the separator before the last part of a path, or -1. */
  default int lastSeparator(String path) {
    return Math.max(path.lastIndexOf('/'), hasWindowsPaths() ? path.lastIndexOf('\\') : -1);
  }

  /** All of a path but its last part, so that another name can be appended. */
  default String folderOf(String path) {
    int drive = hasWindowsPaths() && path.indexOf(':') == 1 ? 1 : -1;
    return path.substring(0, Math.max(drive, lastSeparator(path)) + 1);
  }
}
