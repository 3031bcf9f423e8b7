package lightwork.asm.program;

import lightwork.diag.Diagnostic;
import lightwork.diag.Location;
import lightwork.text.Ascii;

/** Says where a line really comes from. */
public final class Locations {

  private Locations() {}

  /** The path of the file that holds a line's text, as a person would write it. */
  public static String file(Line line) {
    return tidy(line.written().origin().path());
  }

  /** A path without the {@code ./} that the search for an include puts in front. */
  public static String tidy(String path) {
    int start = 0;
    while (path.startsWith("./", start) && !path.startsWith("/", start + 2)) {
      start += 2;
    }
    return path.substring(start);
  }

  public static int fileLine(Line line) {
    return line.written().index() + 1;
  }

  public static Location of(Line line) {
    return of(TextSpan.of(line));
  }

  public static Location of(TextSpan span) {
    Line line = span.line();
    return new Location(
        line.order(),
        line.origin().name(),
        line.origin().fullName(),
        line.number(),
        file(line),
        fileLine(line),
        line.text(line.start(), line.end()),
        span.start() < 0 ? -1 : span.start() - line.start(),
        span.end() - span.start());
  }

  /** Locates a diagnostic, and notes the macro calls and includes that led to its line. */
  public static Diagnostic locate(TextSpan span, Diagnostic diagnostic) {
    Line line = span.line();
    Diagnostic result = diagnostic.at(of(widened(span)));
    Macro macro = line.origin().macro();
    if (macro != null) {
      Line body = macro.line(line.index()).line();
      result = result.trail("in the body of macro " + macro.name(), of(body));
    }
    int depth = line.origin().depth();
    int hidden = depth - 2 * Origin.OUTER_CALLS;
    if (hidden < 2) {
      return noteCalls(result, line.origin(), depth);
    }
    result = noteCalls(result, line.origin(), Origin.OUTER_CALLS);
    result = result.trail("... and " + hidden + " more calls and includes ...", null);
    return noteCalls(result, line.origin().outer(), Origin.OUTER_CALLS);
  }

  private static Diagnostic noteCalls(Diagnostic diagnostic, Origin innermost, int count) {
    Diagnostic result = diagnostic;
    Origin origin = innermost;
    for (int i = 0; i < count; i++) {
      Line caller = origin.caller();
      if (caller != null) {
        result = result.trail(describeCall(origin), of(caller));
        origin = caller.origin();
      }
    }
    return result;
  }

  /** An empty span becomes all of the line but its indentation. */
  private static TextSpan widened(TextSpan span) {
    if (span.start() >= 0) {
      return span;
    }
    Line line = span.line();
    int start = line.start();
    while (start < line.end() && Ascii.isBlank(line.text()[start])) {
      start++;
    }
    return TextSpan.of(line, start, line.end());
  }

  private static String describeCall(Origin origin) {
    return switch (origin.kind()) {
      case MACRO -> origin.name() + " is called here";
      case STRING -> "the text comes from this INCLUDESTR";
      case INCLUDE, INPUT -> origin.name() + " is included here";
    };
  }
}
