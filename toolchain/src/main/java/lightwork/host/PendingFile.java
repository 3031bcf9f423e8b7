package lightwork.host;

import lightwork.text.Bytes;

/**
 * An output that is being written, a piece at a time. Give it to {@link Outputs#add} to complete
 * it, and {@link #discard} it in the end whatever has happened.
 */
public abstract class PendingFile {
  private final String path;

  PendingFile(String path) {
    this.path = path;
  }

  /** The path as the user gave it. */
  public final String path() {
    return path;
  }

  /** Writes at once, with no buffer. Natively this allocates nothing, unless it fails. */
  public final void write(Bytes piece) throws HostException {
    try {
      add(piece);
    } catch (CallException e) {
      throw e.about(path);
    }
  }

  /** Brings back what was there before, unless the whole set of outputs has been completed. */
  public void discard() {}

  /** Whether nothing shows under the path before {@link #commit}. */
  boolean isStaged() {
    return false;
  }

  abstract void add(Bytes piece) throws CallException;

  /** Says that the last piece has come. */
  void finishWriting() throws CallException {}

  /**
   * Puts the new contents in place, in a way that {@link #discard} can undo.
   *
   * @param isLast whether nothing can fail after this, so that it need not be undone
   */
  void commit(boolean isLast) throws CallException {}

  /** Lets the old contents go. This cannot fail. */
  void confirm() {}
}
