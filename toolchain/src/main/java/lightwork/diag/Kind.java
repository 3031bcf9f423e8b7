package lightwork.diag;

/** A row in one of the tables of diagnostics. */
public interface Kind {
  /** The name of the row, which is its identifier in JSON output. */
  String name();

  Wording wording();
}
