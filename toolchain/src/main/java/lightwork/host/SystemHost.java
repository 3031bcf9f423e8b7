package lightwork.host;

import java.util.List;
import lightwork.text.Bytes;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The files of a real machine, by the same steps on every system; see
 * docs/reference/diagnostics.md#how-files-are-written.
 */
abstract class SystemHost implements Host {
  private static final String HIDDEN = ".lightwork-";
  private static final int LINK_LIMIT = 40;
  private static final int NAME_ATTEMPTS = 100;

  private final FileCalls calls;
  private int hiddenFiles;

  /** A file that is locked itself. Closing another opening of it would drop the lock. */
  private @Nullable String lockedPath;

  private int lockedFile;

  SystemHost(FileCalls calls) {
    this.calls = calls;
  }

  @Override
  public final byte[] read(String path) throws HostException {
    int file = FileCalls.CLOSED;
    try {
      if (path.equals(lockedPath)) {
        return WholeFile.read(calls, lockedFile);
      }
      file = calls.openToRead(path);
      return WholeFile.read(calls, file);
    } catch (CallException e) {
      throw e.about(path);
    } finally {
      Cleanup.close(calls, file);
    }
  }

  @Override
  public final byte[] readStandardInput() throws HostException {
    try {
      return WholeFile.read(calls, FileCalls.INPUT);
    } catch (CallException e) {
      throw e.about("standard input");
    }
  }

  @Override
  public final int readInput(byte[] into) throws HostException {
    try {
      return wasInterrupted() ? 0 : calls.read(FileCalls.INPUT, into, 0, into.length);
    } catch (CallException e) {
      if (wasInterrupted()) {
        return 0;
      }
      throw e.about("standard input");
    }
  }

  @Override
  public final void writeOutput(Bytes content) throws HostException {
    try {
      calls.write(FileCalls.OUTPUT, content.array(), content.size());
    } catch (CallException e) {
      throw e.about("standard output");
    }
  }

  @Override
  public final boolean writeError(Bytes content) {
    try {
      calls.write(FileCalls.ERROR, content.array(), content.size());
      return true;
    } catch (CallException e) {
      return false; // There is nowhere left to say so; the exit status still tells the result.
    }
  }

  @Override
  public final boolean isDirectory(String path) {
    FileStatus status = statusIfKnown(path);
    return status != null && status.type() == FileStatus.Type.DIRECTORY;
  }

  @Override
  public final @Nullable String identity(String path) {
    FileStatus status = statusIfKnown(path);
    return status != null && status.isRegular() ? status.identity() : null;
  }

  @Override
  public final boolean isStandardStream(String path) {
    FileStatus status = statusIfKnown(path);
    return status != null && standardStream(status) != FileCalls.CLOSED;
  }

  private @Nullable FileStatus statusIfKnown(String path) {
    try {
      return calls.status(path, true);
    } catch (CallException e) {
      return null;
    }
  }

  private int standardStream(FileStatus file) {
    for (int stream = FileCalls.OUTPUT; stream <= FileCalls.ERROR; stream++) {
      FileStatus status = calls.status(stream);
      if (status != null && status.identity().equals(file.identity())) {
        return stream;
      }
    }
    return FileCalls.CLOSED;
  }

  @Override
  public final List<String> list(String directory) {
    return calls.list(directory);
  }

  @Override
  public final boolean hasWindowsPaths() {
    return calls.hasWindowsPaths();
  }

  @Override
  public final PendingFile create(String path) throws HostException {
    try {
      Target target = follow(path);
      FileStatus old = target.status();
      if (old == null) {
        return stage(path, target);
      }
      if (old.type() == FileStatus.Type.DIRECTORY) {
        throw new CallException(ErrorKind.DIRECTORY);
      }
      int stream = standardStream(old);
      if (stream != FileCalls.CLOSED || !old.isRegular()) {
        return new StreamOutput(calls, path, stream);
      }
      calls.requireWritable(path);
      return target.isDescriptor() || path.equals(lockedPath)
          ? new InPlaceOutput(calls, path, old)
          : replace(path, target, old);
    } catch (CallException e) {
      throw e.about(path);
    }
  }

  private PendingFile replace(String path, Target target, FileStatus old) {
    try {
      return stage(path, target);
    } catch (CallException e) {
      // The folder is not ours to write, or the file not ours to give to its owner.
      return new InPlaceOutput(calls, path, old);
    }
  }

  private PendingFile stage(String path, Target target) throws CallException {
    for (int attempt = 1; ; attempt++) {
      String hidden = hiddenName(target.path());
      PendingFile staged = null;
      try {
        int file = calls.createNew(hidden);
        FileStatus old = target.status();
        staged = new StagedOutput(calls, path, target.path(), old, hidden, file);
        if (old != null) {
          calls.imitate(file, old);
        }
        return staged;
      } catch (CallException e) {
        if (staged != null) {
          staged.discard();
        }
        if (e.kind() != ErrorKind.EXISTS || attempt == NAME_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private String hiddenName(String beside) {
    Bytes name = new Bytes().text(folderOf(beside)).text(HIDDEN);
    return name.hex(calls.runNumber(), 8).add('-').decimal(hiddenFiles++).toString();
  }

  /**
   * Where a path leads.
   *
   * @param status null if there is no file yet
   * @param isDescriptor whether the path stands for a file that a process has open, like /dev/fd/3
   */
  private record Target(String path, @Nullable FileStatus status, boolean isDescriptor) {}

  private Target follow(String path) throws CallException {
    String target = path;
    for (int i = 0; i < LINK_LIMIT; i++) {
      FileStatus status = calls.status(target, false);
      if (status == null || status.type() != FileStatus.Type.LINK) {
        return new Target(target, status, false);
      }
      String folder = folderOf(target);
      if (isDescriptor(folder, target.substring(folder.length()))) {
        return new Target(target, calls.status(target, true), true);
      }
      String link = calls.readLink(target);
      target = isAbsolute(link) ? link : folder + link;
    }
    throw new CallException(ErrorKind.LINK_LOOP);
  }

  /** Linux shows descriptors as links, whose text is only a hint. Each has a twin in fdinfo. */
  private boolean isDescriptor(String folder, String name) {
    return statusIfKnown(folder + "../fdinfo/" + name) != null;
  }

  @Override
  public final UpdateLock lock(String path) throws HostException {
    try {
      Target target = follow(path);
      FileStatus status = target.status();
      if (target.isDescriptor() || (status != null && !status.isRegular())) {
        return UpdateLock.NONE;
      }
      String folder = folderOf(target.path());
      int name = Text.lower(target.path().substring(folder.length())).hashCode();
      String lock = new Bytes().text(folder).text(HIDDEN).hex(name, 8).text(".lock").toString();
      try {
        return LockFile.take(calls, lock, hiddenName(lock) + ".lock");
      } catch (CallException e) {
        if (status == null) {
          throw e;
        }
        return lockInPlace(path, target.path());
      }
    } catch (CallException e) {
      throw e.about(path);
    }
  }

  /** Where no lock file can be had, the file is locked itself, and must then not be replaced. */
  private UpdateLock lockInPlace(String path, String target) throws CallException {
    int file = calls.openToLock(target);
    UpdateLock lock =
        () -> {
          lockedPath = null;
          Cleanup.close(calls, file);
        };
    try {
      calls.lock(file);
    } catch (CallException e) {
      lock.release();
      throw e;
    }
    lockedPath = path;
    lockedFile = file;
    return lock;
  }
}
