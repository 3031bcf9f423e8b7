package lightwork.asm.report;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.TextSpan;

/**
 * Which lines a listing shows, and where their warnings go; see
 * docs/reference/listings.md#hidden-lines.
 */
public final class Visibility {
  private Visibility() {}

  /** Whether {@code nolist} or {@code nolistcode} hides a line, and drops its warnings. */
  static boolean isUnlisted(Line line) {
    return line.has(Pragma.NO_LIST_CODE) || (line.has(Pragma.NO_LIST) && line.byteCount() == 0);
  }

  /**
   * The warnings that a successful run shows, in line order, each on the line where it is shown.
   */
  public static List<LineDiagnostic> shownWarnings(
      List<Line> lines, List<LineDiagnostic> warnings) {
    List<LineDiagnostic> sorted = new ArrayList<>(warnings);
    sorted.sort((a, b) -> a.line().order() - b.line().order());
    List<LineDiagnostic> shown = new ArrayList<>();
    int passed = 0;
    Line call = null;
    for (LineDiagnostic warning : sorted) {
      for (; passed <= warning.line().order(); passed++) {
        call = lines.get(passed).is(Line.COLLAPSED) ? call : lines.get(passed);
      }
      if (call != null && call != warning.line()) {
        shown.add(
            new LineDiagnostic(TextSpan.of(call), warning.diagnostic(), warning.listedText()));
      } else if (!isUnlisted(warning.line())) {
        shown.add(warning);
      }
    }
    return shown;
  }
}
