package lightwork.host;

/** New contents that are ready to take the place of a file. */
public interface PendingFile {
  void commit() throws HostException;

  /** Drops the new contents, unless they were committed. */
  default void discard() {}

  /** Whether the commit itself writes the bytes, as to a pipe, and so is likelier to fail. */
  default boolean writesOnCommit() {
    return true;
  }
}
