package lightwork.host;

import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** An output that is written to a hidden file beside its target, and then takes its place. */
final class StagedOutput extends PendingFile {
  private final FileCalls calls;
  private final String target;
  private final @Nullable FileStatus old;
  private final String hidden;
  private int file;

  /** Whether the hidden name still has the new contents. */
  private boolean isWaiting = true;

  /** Whether the commit made a target that was not there. */
  private boolean isCreated;

  /** Where the commit put the old file. */
  private @Nullable String displaced;

  /** The commit's last resort. */
  private @Nullable InPlaceOutput inPlace;

  /** Takes over a hidden file that is open. The target is the path with its links followed. */
  StagedOutput(
      FileCalls calls,
      String path,
      String target,
      @Nullable FileStatus old,
      String hidden,
      int file) {
    super(path);
    this.calls = calls;
    this.target = target;
    this.old = old;
    this.hidden = hidden;
    this.file = file;
  }

  @Override
  boolean isStaged() {
    return true;
  }

  @Override
  void add(Bytes piece) throws CallException {
    calls.write(file, piece.array(), piece.size());
  }

  @Override
  void finishWriting() throws CallException {
    int open = file;
    file = FileCalls.CLOSED;
    calls.close(open);
  }

  @Override
  void commit(boolean isLast) throws CallException {
    if (old == null) {
      calls.rename(hidden, target);
      isCreated = true;
    } else if (calls.exchange(hidden, target)) {
      // Besides keeping the old file, this spares the wait for the disk that ext4 adds to a rename.
      displaced = hidden;
    } else if (!(isLast && tryToRename(hidden, target))) {
      if (!tryToRename(target, hidden + ".old")) {
        copyInPlace(old);
        return;
      }
      displaced = hidden + ".old";
      calls.rename(hidden, target);
    }
    isWaiting = false;
  }

  private boolean tryToRename(String from, String to) {
    try {
      calls.rename(from, to);
      return true;
    } catch (CallException e) {
      return false;
    }
  }

  /** For a file that is a mount point, or that a program on Windows holds open. */
  private void copyInPlace(FileStatus status) throws CallException {
    InPlaceOutput copy = new InPlaceOutput(calls, target, status);
    inPlace = copy;
    file = calls.openToRead(hidden);
    Bytes piece = new Bytes(WholeFile.PIECE);
    do {
      piece.truncate(calls.read(file, piece.array(), 0, WholeFile.PIECE));
      copy.add(piece);
    } while (piece.size() > 0);
    copy.commit(false);
  }

  @Override
  void confirm() {
    isCreated = false;
    if (displaced != null) {
      Cleanup.remove(calls, displaced);
      displaced = null;
    }
    if (inPlace != null) {
      inPlace.confirm();
    }
  }

  /** An old file that cannot be put back stays under its hidden name, and is not lost. */
  @Override
  public void discard() {
    Cleanup.close(calls, file);
    file = FileCalls.CLOSED;
    if (isWaiting) {
      Cleanup.remove(calls, hidden);
    }
    if (isCreated) {
      Cleanup.remove(calls, target);
    }
    if (displaced != null) {
      tryToRename(displaced, target);
    }
    if (inPlace != null) {
      inPlace.discard();
    }
    isWaiting = false;
    isCreated = false;
    displaced = null;
  }
}
