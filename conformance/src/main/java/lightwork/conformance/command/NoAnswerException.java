package lightwork.conformance.command;

/** A command could not be started, had to be stopped, or crashed. */
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoAnswerException(String message) {
    super(message);
  }

  /** The failure of a tool that the implementation does not have. */
  public static NoAnswerException missing(String tool) {
    return new NoAnswerException(tool + " is missing");
  }
}
