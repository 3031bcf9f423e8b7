package lightwork.host;

/**
 * A lock on a hidden file beside the one that is updated, which may itself be missing or about to
 * be replaced. The holder takes the hidden file away and writes a byte to it. By that byte those
 * who waited for it know that they must start again.
 */
final class LockFile implements UpdateLock {
  /** Each attempt but the last is another run that came first. */
  private static final int ATTEMPTS = 100_000;

  private final FileCalls calls;
  private final String path;
  private final String spentPath;
  private final int file;

  private LockFile(FileCalls calls, String path, String spentPath, int file) {
    this.calls = calls;
    this.path = path;
    this.spentPath = spentPath;
    this.file = file;
  }

  /** Takes the lock at a path. The other path is a free name in the same folder. */
  static LockFile take(FileCalls calls, String path, String spentPath) throws CallException {
    for (int i = 0; i < ATTEMPTS; i++) {
      int file = calls.openToLock(path);
      boolean isHeld = false;
      try {
        calls.lock(file);
        isHeld = calls.read(file, new byte[1], 0, 1) == 0;
      } finally {
        if (!isHeld) {
          Cleanup.close(calls, file);
        }
      }
      if (isHeld) {
        return new LockFile(calls, path, spentPath, file);
      }
    }
    throw new CallException(ErrorKind.IN_USE);
  }

  /** Renaming frees the name at once. On Windows, removing does not while others wait. */
  @Override
  public void release() {
    try {
      calls.rename(path, spentPath);
      calls.write(file, new byte[1], 1);
    } catch (CallException e) {
      // An empty file that stays serves the next run as well as a new one.
    }
    Cleanup.close(calls, file);
    Cleanup.remove(calls, spentPath);
  }
}
