package lightwork.asm.program;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Diagnostic;
import lightwork.diag.Location;
import lightwork.text.Ascii;

/** Says where a line really comes from. */
public final class Locations {
  private static final int CALLS_SHOWN_AT_EACH_END = 4;

  private Locations() {}

  /** The line of a file that holds a line's text: in a macro's body, or at an INCLUDESTR. */
  public static Line written(Line line) {
    Line at = line;
    while (true) {
      Macro macro = at.origin().macro();
      Line caller = at.origin().caller();
      if (at.origin().isFile() || caller == null) {
        return at;
      }
      at = macro == null ? caller : macro.body().get(at.index()).line();
    }
  }

  /** The path of the file that holds a line's text, as a person would write it. */
  public static String file(Line line) {
    return tidy(written(line).origin().path());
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
    return written(line).index() + 1;
  }

  public static Location of(Line line) {
    return of(Mark.of(line));
  }

  public static Location of(Mark mark) {
    Line line = mark.line();
    return new Location(
        line.order(),
        line.origin().name(),
        line.origin().fullName(),
        line.number(),
        file(line),
        fileLine(line),
        line.text(line.start(), line.end()),
        mark.start() < 0 ? -1 : mark.start() - line.start(),
        mark.end() - mark.start());
  }

  /** Locates a diagnostic, and notes the macro calls and includes that led to its line. */
  public static Diagnostic locate(Mark mark, Diagnostic diagnostic) {
    Line line = mark.line();
    Diagnostic result = diagnostic.at(of(widened(mark)));
    Macro macro = line.origin().macro();
    if (macro != null) {
      Line body = macro.body().get(line.index()).line();
      result = result.note("in the body of macro " + macro.name(), of(body));
    }
    List<Origin> chain = new ArrayList<>();
    for (Line at = line; at != null; at = at.origin().caller()) {
      chain.add(at.origin());
    }
    int hidden = chain.size() - 1 - 2 * CALLS_SHOWN_AT_EACH_END;
    for (int i = 0; i < chain.size(); i++) {
      if (hidden > 1 && i == CALLS_SHOWN_AT_EACH_END) {
        result = result.note("... and " + hidden + " more calls and includes ...");
        i += hidden;
      }
      Origin origin = chain.get(i);
      Line caller = origin.caller();
      if (caller != null) {
        result = result.note(describeCall(origin), of(caller));
      }
    }
    return result;
  }

  /** A mark on nothing becomes one on all of the line but its indentation. */
  private static Mark widened(Mark mark) {
    if (mark.start() >= 0) {
      return mark;
    }
    Line line = mark.line();
    int start = line.start();
    while (start < line.end() && Ascii.isBlank(line.text()[start])) {
      start++;
    }
    return Mark.of(line, start, line.end());
  }

  private static String describeCall(Origin origin) {
    return switch (origin.kind()) {
      case MACRO -> origin.name() + " is called here";
      case STRING -> "the text comes from this INCLUDESTR";
      case INCLUDE, INPUT -> origin.name() + " is included here";
    };
  }
}
