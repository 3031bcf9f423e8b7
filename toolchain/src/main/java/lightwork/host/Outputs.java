package lightwork.host;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Bytes;

/** The files that one run writes. None is replaced unless all could be written in full. */
public final class Outputs {
  /** The path that sends a report to standard output. */
  public static final String STANDARD_OUTPUT = "-";

  private final List<String> paths = new ArrayList<>();
  private final List<Bytes> contents = new ArrayList<>();
  private final List<Bytes> printed = new ArrayList<>();

  public void file(String path, Bytes content) {
    paths.add(path);
    contents.add(content);
  }

  /** Adds text for standard output. */
  public void print(Bytes content) {
    printed.add(content);
  }

  /** Adds a report, for which the path {@code -} is standard output. */
  public void report(String path, Bytes content) {
    if (path.equals(STANDARD_OUTPUT)) {
      print(content);
    } else {
      file(path, content);
    }
  }

  public List<String> paths() {
    return paths;
  }

  public void commit(Host host) throws HostException {
    List<PendingFile> pending = new ArrayList<>();
    try {
      for (int i = 0; i < paths.size(); i++) {
        pending.add(host.prepare(paths.get(i), contents.get(i)));
      }
      commitEach(pending, true);
      for (Bytes content : printed) {
        host.writeOutput(content);
      }
      commitEach(pending, false);
    } finally {
      for (PendingFile file : pending) {
        file.discard();
      }
    }
  }

  private static void commitEach(List<PendingFile> files, boolean inPlace) throws HostException {
    for (PendingFile file : files) {
      if (file.writesOnCommit() == inPlace) {
        file.commit();
      }
    }
  }
}
