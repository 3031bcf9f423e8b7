package lightwork.diag;

import java.util.ArrayList;
import java.util.List;

/** The diagnostics of one run, and which named warnings it wants. */
public final class Diagnostics {
  /**
   * How many errors, and how many named warnings, are shown; see
   * docs/reference/diagnostics.md#limits.
   */
  public static final int LIMIT = 1000;

  private final List<Diagnostic> found = new ArrayList<>();
  private long turnedOn;
  private long turnedOff;
  private boolean warningsAreErrors;
  private int errors;
  private int namedWarnings;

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
    return on && namedWarnings <= LIMIT;
  }

  /**
   * Records a diagnostic, unless it is a named warning that is off.
   *
   * @throws Failure in place of the first error beyond {@link #LIMIT}
   */
  public void add(Diagnostic diagnostic) {
    NamedWarning named = diagnostic.kind().wording().named();
    if (named == null) {
      if (diagnostic.isError() && errors >= LIMIT) {
        throw new Failure(CommandProblem.TOO_MANY_ERRORS, LIMIT);
      }
      record(diagnostic);
    } else if (wants(named)) {
      if (++namedWarnings > LIMIT) {
        record(Diagnostic.of(CommandProblem.TOO_MANY_WARNINGS, LIMIT));
      } else {
        record(warningsAreErrors ? diagnostic.asError() : diagnostic);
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
