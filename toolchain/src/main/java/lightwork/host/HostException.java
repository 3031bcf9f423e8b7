package lightwork.host;

/** A file or stream could not be read or written. */
public final class HostException extends Exception {
  private static final long serialVersionUID = 1;

  static final String MISSING = "No such file or directory";
  static final String DIRECTORY = "Is a directory";
  static final String DENIED = "Permission denied";
  static final String LINK_LOOP = "Too many levels of symbolic links";
  static final String TOO_LARGE =
      "it is larger than the limit of " + (Host.INPUT_LIMIT >> 20) + " MiB";

  private final String path;
  private final String reason;

  public HostException(String path, String reason) {
    super(path + ": " + reason);
    this.path = path;
    this.reason = reason;
  }

  public String path() {
    return path;
  }

  /** Why, in the system's words. */
  public String reason() {
    return reason;
  }

  public boolean isMissing() {
    return reason.equals(MISSING);
  }

  public boolean isTooLarge() {
    return reason.equals(TOO_LARGE);
  }
}
