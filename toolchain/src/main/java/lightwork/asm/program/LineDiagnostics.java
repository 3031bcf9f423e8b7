package lightwork.asm.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lightwork.diag.CommandProblem;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.Kind;
import lightwork.diag.NamedWarning;
import lightwork.diag.SourceProblem;
import lightwork.diag.SuggestionBudget;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with the lines of a program. */
public final class LineDiagnostics {

  private final SuggestionBudget suggestions = new SuggestionBudget();
  private final Omissions omissions = new Omissions();
  private final Diagnostics settings;
  private final boolean countsErrors;
  private final List<LineDiagnostic> errors = new ArrayList<>();
  private final List<LineDiagnostic> valueErrors = new ArrayList<>();
  private final List<LineDiagnostic> warnings = new ArrayList<>();
  private final List<LineDiagnostic> pitfalls = new ArrayList<>();
  private final Set<Long> warned = new HashSet<>();
  private final Map<Line, List<Integer>> expectedCodes = new HashMap<>();
  private @Nullable LineDiagnostic latestError;
  private @Nullable Failure stop;

  /** Makes a collection; a run that only reads the source does not count errors. */
  public LineDiagnostics(Diagnostics settings, boolean countsErrors) {
    this.settings = settings;
    this.countsErrors = countsErrors;
  }

  public void error(TextSpan span, Kind kind, Object... arguments) {
    error(span, Diagnostic.of(kind, arguments));
  }

  public void error(TextSpan span, Diagnostic diagnostic) {
    latestError = located(span, diagnostic, null);
    if (countsErrors && !isExpected(latestError)) {
      if (errors.size() == Diagnostics.LIMIT) {
        throw new Failure(CommandProblem.TOO_MANY_ERRORS, Diagnostics.LIMIT);
      }
      errors.add(latestError);
    }
  }

  /** Records an error that ends the reading, and that nothing excuses. */
  public void fatal(TextSpan span, Diagnostic diagnostic) {
    latestError = located(span, diagnostic, null);
    errors.add(latestError);
  }

  /**
   * Records a value that does not fit its bytes. That is the last stage of errors, however early
   * the value was known; see docs/reference/lwasm-command-line.md#diagnostics.
   */
  public void valueError(TextSpan span, Diagnostic diagnostic) {
    LineDiagnostic located = located(span, diagnostic, null);
    if (countsErrors && !isExpected(located) && valueErrors.size() <= Diagnostics.LIMIT) {
      valueErrors.add(located);
    }
  }

  /** Records one of the warnings that listings show. */
  public void warning(TextSpan span, Diagnostic diagnostic, String listedText) {
    LineDiagnostic located = located(span, diagnostic, listedText);
    if (!isExpected(located)) {
      if (warnings.size() == Limits.WARNINGS) {
        throw new Failure(SourceProblem.TOO_MANY_WARNINGS, Limits.WARNINGS);
      }
      warnings.add(located);
    }
  }

  public boolean wants(NamedWarning warning) {
    // One more than can be shown makes the run say that there are more.
    return countsErrors && settings.wants(warning) && pitfalls.size() <= Diagnostics.LIMIT;
  }

  /** Records a named warning, if it is on and the line does not have it yet. */
  public void pitfall(TextSpan span, Kind kind, Object... arguments) {
    NamedWarning named = kind.wording().named();
    if (named != null
        && wants(named)
        && warned.add((long) span.line().order() << 8 | named.ordinal())) {
      pitfalls.add(located(span, Diagnostic.of(kind, arguments), null));
    }
  }

  private static LineDiagnostic located(
      TextSpan span, Diagnostic diagnostic, @Nullable String listedText) {
    return new LineDiagnostic(
        TextSpan.of(span.line(), span.start(), span.end()), diagnostic, listedText);
  }

  private boolean isExpected(LineDiagnostic located) {
    if (!located.line().is(Line.EXPECTS_DIAGNOSTIC)) {
      return false;
    }
    int code = located.diagnostic().kind().wording().code();
    expectedCodes.computeIfAbsent(located.line(), line -> new ArrayList<>()).add(code);
    return true;
  }

  /** The codes of the diagnostics that a {@code testmode} note kept from being shown. */
  public List<Integer> swallowedCodes(Line line) {
    return expectedCodes.getOrDefault(line, List.of());
  }

  /** The error found last, if it is on this line, whether or not it counts. */
  public @Nullable LineDiagnostic latestErrorOn(Line line) {
    return latestError != null && latestError.line() == line ? latestError : null;
  }

  /** Whether it is still worth the time to look into why a file is missing. */
  public boolean explains(String name) {
    return countsErrors && suggestions.allows(name);
  }

  /** Records a failure that belongs to no line, and that ended the work. */
  public void stop(Failure failure) {
    stop = failure;
  }

  public @Nullable Failure stop() {
    return stop;
  }

  /** Whether there is an error of a stage that has been reached. */
  public boolean hasErrors() {
    return !errors.isEmpty() || stop != null;
  }

  /** Enters the last stage, so that the errors in values count. */
  public void admitValueErrors() {
    errors.addAll(valueErrors);
    valueErrors.clear();
  }

  public Omissions omissions() {
    return omissions;
  }

  public List<LineDiagnostic> errors() {
    return errors;
  }

  public List<LineDiagnostic> warnings() {
    return warnings;
  }

  public List<LineDiagnostic> pitfalls() {
    return pitfalls;
  }
}
