package lightwork.asm.program;

import lightwork.diag.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * A diagnostic about a line, before it is located.
 *
 * @param listedText the text of a warning in listings, which is part of their format
 */
public record LineDiagnostic(TextSpan span, Diagnostic diagnostic, @Nullable String listedText) {
  public Line line() {
    return span.line();
  }
}
