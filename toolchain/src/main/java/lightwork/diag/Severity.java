package lightwork.diag;

/** How grave a diagnostic is, which decides how it is headed and whether the run fails. */
public enum Severity {
  ERROR("error"),
  /** An error whose text is the whole line, as docs/reference/pragmas.md#testmode shapes it. */
  FAILED_TEST("error"),
  WARNING("warning"),
  NOTE("note");

  private final String word;

  Severity(String word) {
    this.word = word;
  }

  /** The name in messages and in JSON. */
  public String word() {
    return word;
  }

  public boolean isError() {
    return this == ERROR || this == FAILED_TEST;
  }
}
