package lightwork.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lightwork.diag.CommandProblem;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.FileProblem;
import lightwork.host.Host;
import lightwork.host.HostException;

/** The files that one run reads, which are all held in memory at once. */
public final class InputFiles {
  private final Host host;
  private final List<String> paths = new ArrayList<>();
  private final int limit;
  private int total;

  /**
   * Allows the files so many bytes together; see
   * docs/reference/diagnostics.md#limits-of-the-linker-and-archiver.
   */
  public InputFiles(Host host, int limit) {
    this.limit = limit;
    this.host = host;
  }

  /** The paths of the files that have been read. */
  public List<String> paths() {
    return paths;
  }

  /**
   * Reads a file that must be there.
   *
   * @throws Failure if it cannot be read
   */
  public byte[] read(String path) {
    try {
      return tryToRead(path);
    } catch (HostException e) {
      throw new Failure(explain(e));
    }
  }

  /** Reads a file that the caller may be able to do without. */
  public byte[] tryToRead(String path) throws HostException {
    byte[] content = host.read(path);
    if (content.length > limit - total) {
      throw new Failure(FileProblem.INPUTS_TOO_LARGE, path, limit >> 20);
    }
    total += content.length;
    paths.add(path);
    return content;
  }

  /** The error for a file that could not be read, with the near names in its folder. */
  public Diagnostic explain(HostException cause) {
    String path = cause.path();
    Diagnostic error = Diagnostic.of(CommandProblem.CANNOT_READ, path, cause.reason());
    if (!cause.isMissing()) {
      return error;
    }
    String folder = host.folderOf(path);
    List<String> neighbours = new ArrayList<>();
    for (String name : namesIn(folder.isEmpty() ? "." : folder)) {
      neighbours.add(folder + name);
    }
    return error.suggest(path, neighbours);
  }

  /** The names in a folder, sorted so that messages are the same on every machine. */
  public List<String> namesIn(String folder) {
    List<String> names = new ArrayList<>(host.list(folder));
    Collections.sort(names);
    return names;
  }
}
