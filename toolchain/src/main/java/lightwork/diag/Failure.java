package lightwork.diag;

/** An error after which a run cannot go on. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public Failure(Diagnostic diagnostic) {
    super(diagnostic.message());
    this.diagnostic = diagnostic;
  }

  public Failure(Kind kind, Object... arguments) {
    this(Diagnostic.of(kind, arguments));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
