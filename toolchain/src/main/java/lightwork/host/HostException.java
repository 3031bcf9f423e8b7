package lightwork.host;

/** A file or stream could not be read or written. */
public final class HostException extends Exception {
  private static final long serialVersionUID = 1;

  private final String path;
  private final ErrorKind kind;
  private final String reason;

  public HostException(String path, ErrorKind kind) {
    this(path, kind, kind.words());
  }

  HostException(String path, ErrorKind kind, String reason) {
    this.path = path;
    this.kind = kind;
    this.reason = reason;
  }

  public String path() {
    return path;
  }

  /** Why, in words for the user. */
  public String reason() {
    return reason;
  }

  public boolean isMissing() {
    return kind == ErrorKind.MISSING;
  }

  public boolean isTooLarge() {
    return kind == ErrorKind.TOO_LARGE;
  }

  /** Whether the reader of a pipe has gone, as {@code head} does when it has seen enough. */
  public boolean isClosedPipe() {
    return kind == ErrorKind.CLOSED_PIPE;
  }

  @Override
  public String getMessage() {
    return path + ": " + reason;
  }
}
