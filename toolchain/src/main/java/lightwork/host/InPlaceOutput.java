package lightwork.host;

import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * An output over a file that can be written but not replaced. The old contents are kept in memory,
 * and the file is cut only at the end, so that bringing them back needs no room on the disk.
 */
final class InPlaceOutput extends PendingFile {
  private final FileCalls calls;
  private final long modified;
  private byte @Nullable [] oldContents;
  private int file = FileCalls.CLOSED;

  /** This stays open to the end, as closing it would drop a lock on the file. */
  private int reader = FileCalls.CLOSED;

  InPlaceOutput(FileCalls calls, String path, FileStatus old) {
    super(path);
    this.calls = calls;
    modified = old.modified();
  }

  @Override
  void add(Bytes piece) throws CallException {
    if (file == FileCalls.CLOSED) {
      byte[] contents = readOld();
      file = calls.openToWrite(path());
      oldContents = contents;
    }
    calls.write(file, piece.array(), piece.size());
  }

  private byte @Nullable [] readOld() throws CallException {
    try {
      reader = calls.openToRead(path());
      return WholeFile.read(calls, reader);
    } catch (CallException e) {
      if (e.kind() == ErrorKind.DENIED || e.kind() == ErrorKind.TOO_LARGE) {
        return null;
      }
      throw e;
    }
  }

  /** Empties the file, if nothing was written. */
  @Override
  void commit(boolean isLast) throws CallException {
    add(new Bytes(0));
    calls.truncate(file);
    int open = file;
    file = FileCalls.CLOSED;
    calls.close(open);
  }

  @Override
  void confirm() {
    oldContents = null;
  }

  @Override
  public void discard() {
    Cleanup.close(calls, file);
    file = FileCalls.CLOSED;
    if (oldContents != null) {
      restore(oldContents);
      oldContents = null;
    }
    Cleanup.close(calls, reader);
    reader = FileCalls.CLOSED;
  }

  /** The old time comes back too, or make would take the old contents for new. */
  private void restore(byte[] contents) {
    int again = FileCalls.CLOSED;
    try {
      again = calls.openToWrite(path());
      calls.write(again, contents, contents.length);
      calls.truncate(again);
    } catch (CallException e) {
      // What could not be written now was not written over before, unless the disk is failing.
    }
    Cleanup.close(calls, again);
    try {
      calls.setModified(path(), modified);
    } catch (CallException e) {
      // Only its owner may set the time of a file.
    }
  }
}
