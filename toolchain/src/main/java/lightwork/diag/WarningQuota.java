package lightwork.diag;

/** The room that is left for one class of warnings; see docs/reference/diagnostics.md#limits. */
final class WarningQuota {
  private static final int QUOTED_MIB = 8;

  private final boolean countsText;
  private int left;
  private boolean isClosed;

  private WarningQuota(boolean countsText, int room) {
    this.countsText = countsText;
    left = room;
  }

  static WarningQuota byNumber() {
    return new WarningQuota(false, Diagnostics.LIMIT);
  }

  static WarningQuota byQuotedSource() {
    return new WarningQuota(true, QUOTED_MIB << 20);
  }

  /** Whether a warning has been refused, so that no more need be made. */
  boolean isClosed() {
    return isClosed;
  }

  /** Takes room for a warning, or closes if there is none. */
  boolean admits(Diagnostic warning) {
    isClosed = left <= 0;
    left -= countsText ? quotedBy(warning) : 1;
    return !isClosed;
  }

  /** What is shown in place of the first warning that is refused. */
  Diagnostic notice() {
    return countsText
        ? Diagnostic.of(CommandProblem.WARNINGS_CUT_SHORT, QUOTED_MIB)
        : Diagnostic.of(CommandProblem.TOO_MANY_WARNINGS, Diagnostics.LIMIT);
  }

  private static int quotedBy(Diagnostic warning) {
    Location own = warning.location();
    int length = own == null ? 0 : own.text().length();
    for (Note note : warning.notes()) {
      Location other = note.location();
      length += other == null ? 0 : other.text().length();
    }
    return length;
  }
}
