package lightwork.conformance.check;

/** The suite cannot do what was asked. The message is for the user. */
public final class SuiteException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SuiteException(String message) {
    super(message);
  }
}
