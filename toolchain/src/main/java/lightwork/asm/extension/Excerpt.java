package lightwork.asm.extension;

import lightwork.asm.program.Locations;
import lightwork.asm.program.TextSpan;
import lightwork.diag.Diagnostic;
import lightwork.diag.Location;

/** Part of a line, as an extension may keep it. */
public final class Excerpt {
  final TextSpan span;

  Excerpt(TextSpan span) {
    this.span = span;
  }

  public String text() {
    return span.text();
  }

  public Location location() {
    return Locations.of(span);
  }

  /** Places a diagnostic here, with the calls and includes that led to the line. */
  public Diagnostic locate(Diagnostic diagnostic) {
    return Locations.locate(span, diagnostic);
  }
}
