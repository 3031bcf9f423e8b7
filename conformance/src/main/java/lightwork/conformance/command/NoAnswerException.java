package lightwork.conformance.command;

/** A command could not be started, or had to be stopped. */
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoAnswerException(String message) {
    super(message);
  }
}
