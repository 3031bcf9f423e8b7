package lightwork.host;

/** One of the {@link FileCalls} failed. The caller knows which of the user's files that was for. */
final class CallException extends Exception {
  private static final long serialVersionUID = 1;

  private final ErrorKind kind;
  private final String reason;

  CallException(ErrorKind kind) {
    this.kind = kind;
    reason = kind.words();
  }

  /** A failure that has no kind of its own, in the system's words. */
  CallException(String reason) {
    kind = ErrorKind.OTHER;
    this.reason = reason;
  }

  ErrorKind kind() {
    return kind;
  }

  HostException about(String path) {
    return new HostException(path, kind, reason);
  }
}
