package lightwork.diag;

import java.util.ArrayList;
import java.util.List;

/** The diagnostics of one run, and which named warnings it wants. */
public final class Diagnostics {
  /**
   * How many errors, and how many warnings of one class, are shown; see
   * docs/reference/diagnostics.md#limits.
   */
  public static final int LIMIT = 1000;

  private final List<Diagnostic> found = new ArrayList<>();
  private final WarningQuota named = WarningQuota.byNumber();
  private final WarningQuota quoting = WarningQuota.byQuotedSource();
  private final WarningQuota plain = WarningQuota.byNumber();
  private long turnedOn;
  private long turnedOff;
  private boolean warningsAreErrors;
  private int errors;

  /**
   * Applies what follows {@code -W}.
   *
   * @throws Failure if there is no such warning
   */
  public void choose(String word) {
    // The name of one warning starts with "no-" itself.
    boolean on = !word.startsWith("no-") || word.equals(NamedWarning.NO_SUCH_MEMBER.word());
    String name = on ? word : word.substring(3);
    if (name.equals("error")) {
      warningsAreErrors = on;
      return;
    }
    long bits = name.equals("all") ? -1 : 0;
    List<String> names = new ArrayList<>(List.of("all", "error"));
    for (NamedWarning warning : NamedWarning.values()) {
      names.add(warning.word());
      bits |= warning.word().equals(name) ? 1L << warning.ordinal() : 0;
    }
    if (bits == 0) {
      throw new Failure(Diagnostic.of(CommandProblem.UNKNOWN_WARNING, name).suggest(name, names));
    }
    turnedOn = on ? turnedOn | bits : turnedOn & ~bits;
    turnedOff = on ? turnedOff & ~bits : turnedOff | bits;
  }

  /** Whether a check for a named warning is worth making. */
  public boolean wants(NamedWarning warning) {
    long bit = 1L << warning.ordinal();
    boolean on = (turnedOn & bit) != 0 || (warning.isOnByDefault() && (turnedOff & bit) == 0);
    return on && !named.isClosed();
  }

  /** Whether a diagnostic of this kind is worth making. */
  public boolean wants(Kind kind) {
    Wording wording = kind.wording();
    NamedWarning name = wording.named();
    if (name != null) {
      return wants(name);
    }
    return wording.severity() != Severity.WARNING || !quotaFor(wording).isClosed();
  }

  /** Each class has its own, so that a flood of other warnings hides nothing from -Werror. */
  private WarningQuota quotaFor(Wording warning) {
    // Only the warnings that lwasm's listings show have a code but no name.
    return warning.named() != null ? named : warning.code() != 0 ? quoting : plain;
  }

  /**
   * Records a diagnostic, unless it is a warning that is off or past its limit.
   *
   * @throws Failure in place of the first error beyond {@link #LIMIT}
   */
  public void add(Diagnostic diagnostic) {
    if (diagnostic.isError() && errors >= LIMIT) {
      throw new Failure(CommandProblem.TOO_MANY_ERRORS, LIMIT);
    }
    if (diagnostic.severity() != Severity.WARNING) {
      record(diagnostic);
    } else if (wants(diagnostic.kind())) {
      Wording wording = diagnostic.kind().wording();
      WarningQuota quota = quotaFor(wording);
      if (!quota.admits(diagnostic)) {
        record(quota.notice());
      } else {
        record(warningsAreErrors && wording.named() != null ? diagnostic.asError() : diagnostic);
      }
    }
  }

  public void add(Kind kind, Object... arguments) {
    add(Diagnostic.of(kind, arguments));
  }

  /** Records the error that ended the run. */
  public void add(Failure failure) {
    record(failure.diagnostic());
  }

  private void record(Diagnostic diagnostic) {
    errors += diagnostic.isError() ? 1 : 0;
    found.add(diagnostic);
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** The diagnostics in the order in which they were added. */
  public List<Diagnostic> all() {
    return found;
  }
}
