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

  byte[] readStandardInput() throws HostException;

  boolean isDirectory(String path);

  /** A text that all names of one regular file share; null if the path names no regular file. */
  @Nullable String identity(String path);

  /** The names in a directory, in no fixed order; none if it cannot be read. */
  List<String> list(String directory);

  /** Does all that can fail in writing a file, but leaves the old one in place until commit. */
  PendingFile prepare(String path, Bytes content) throws HostException;

  void writeOutput(Bytes content) throws HostException;

  void writeError(Bytes content);

  boolean errorIsTerminal();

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
}
