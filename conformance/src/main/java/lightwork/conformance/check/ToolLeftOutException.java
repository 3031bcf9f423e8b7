package lightwork.conformance.check;

/** A check reached for a tool that the user did not ask to test. */
public final class ToolLeftOutException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ToolLeftOutException(String tool) {
    super("needs " + tool);
  }
}
