package lightwork.host;

/** Keeps other runs from updating a file until it is released, or the process ends. */
public interface UpdateLock {
  /** For a file that no other run can update. */
  UpdateLock NONE = () -> {};

  void release();
}
