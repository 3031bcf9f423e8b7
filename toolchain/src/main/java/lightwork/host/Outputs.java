package lightwork.host;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Bytes;
import lightwork.text.Pieces;

/** The files that one run writes. If one cannot be written in full, all stay as they were. */
public final class Outputs {
  /** The path that sends a report to standard output. */
  public static final String STANDARD_OUTPUT = "-";

  private final List<String> paths = new ArrayList<>();
  private final List<Pieces> contents = new ArrayList<>();
  private final List<PendingFile> started = new ArrayList<>();
  private final List<Pieces> printed = new ArrayList<>();

  public void file(String path, Bytes content) {
    file(path, Pieces.of(content));
  }

  private void file(String path, Pieces content) {
    paths.add(path);
    contents.add(content);
  }

  /** Adds a file that the caller has written a piece at a time. */
  public void add(PendingFile written) {
    started.add(written);
  }

  /** Adds text for standard output. */
  public void print(Bytes content) {
    printed.add(Pieces.of(content));
  }

  /** Adds a report, for which the path {@code -} is standard output. */
  public void report(String path, Bytes content) {
    report(path, Pieces.of(content));
  }

  /** The same for one that is made as it is written. */
  public void report(String path, Pieces content) {
    if (path.equals(STANDARD_OUTPUT)) {
      printed.add(content);
    } else {
      file(path, content);
    }
  }

  public List<String> paths() {
    List<String> all = new ArrayList<>(paths);
    for (PendingFile file : started) {
      all.add(file.path());
    }
    return all;
  }

  /** Takes the steps that leave no trace first, so that a failure seldom has anything to undo. */
  public void commit(Host host) throws HostException {
    List<PendingFile> files = new ArrayList<>(started);
    try {
      for (PendingFile file : started) {
        finish(file, Pieces.of(new Bytes(0)));
      }
      for (int i = 0; i < paths.size(); i++) {
        PendingFile file = host.create(paths.get(i));
        files.add(file);
        if (file.isStaged()) {
          finish(file, contents.get(i));
        }
      }
      for (int i = 0; i < paths.size(); i++) {
        PendingFile file = files.get(started.size() + i);
        if (!file.isStaged()) {
          finish(file, contents.get(i));
        }
      }
      printAll(host);
      commitAll(files);
    } finally {
      for (int i = files.size() - 1; i >= 0; i--) {
        files.get(i).discard();
      }
    }
  }

  private static void finish(PendingFile file, Pieces rest) throws HostException {
    try {
      for (Bytes piece = rest.next(); piece != null; piece = rest.next()) {
        file.add(piece);
      }
      file.finishWriting();
    } catch (CallException e) {
      excuseClosedPipe(e.about(file.path()));
    }
  }

  private void printAll(Host host) throws HostException {
    try {
      for (Pieces content : printed) {
        for (Bytes piece = content.next(); piece != null; piece = content.next()) {
          host.writeOutput(piece);
        }
      }
    } catch (HostException e) {
      excuseClosedPipe(e);
    }
  }

  /** A reader that leaves early, like {@code head}, has had all that it wants. */
  private static void excuseClosedPipe(HostException failure) throws HostException {
    if (!failure.isClosedPipe()) {
      throw failure;
    }
  }

  private static void commitAll(List<PendingFile> files) throws HostException {
    for (int i = 0; i < files.size(); i++) {
      try {
        files.get(i).commit(i == files.size() - 1);
      } catch (CallException e) {
        throw e.about(files.get(i).path());
      }
    }
    for (PendingFile file : files) {
      file.confirm();
    }
  }
}
