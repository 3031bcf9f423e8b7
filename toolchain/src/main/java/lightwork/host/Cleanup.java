package lightwork.host;

/** Calls whose failure changes nothing: the work is done, or has failed for a better reason. */
final class Cleanup {
  private Cleanup() {}

  static void close(FileCalls calls, int file) {
    try {
      if (file != FileCalls.CLOSED) {
        calls.close(file);
      }
    } catch (CallException e) {
      // The file is closed all the same.
    }
  }

  static void remove(FileCalls calls, String path) {
    try {
      calls.remove(path);
    } catch (CallException e) {
      // A hidden file stays behind, as after a run that is killed.
    }
  }
}
