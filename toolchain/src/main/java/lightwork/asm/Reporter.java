package lightwork.asm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Locations;
import lightwork.asm.program.TextSpan;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.text.LookAlike;

/**
 * Turns findings into located diagnostics; see docs/reference/lwasm-command-line.md#diagnostics.
 */
final class Reporter {
  private Reporter() {}

  static void report(
      LineDiagnostics findings, List<LineDiagnostic> warnings, Diagnostics diagnostics) {
    try {
      for (LineDiagnostic finding : inOrder(findings.errors(), warnings, findings.pitfalls())) {
        if (diagnostics.wants(finding.diagnostic().kind())) {
          diagnostics.add(locate(finding));
        }
      }
      reportStop(findings, diagnostics);
    } catch (Failure tooMany) {
      diagnostics.add(tooMany);
    }
  }

  static void reportStop(LineDiagnostics findings, Diagnostics diagnostics) {
    Failure stop = findings.stop();
    if (stop != null) {
      diagnostics.add(stop);
    }
  }

  /** By line; within a line the errors, the last found first, and then the warnings. */
  static List<LineDiagnostic> inOrder(
      List<LineDiagnostic> errors, List<LineDiagnostic> warnings, List<LineDiagnostic> pitfalls) {
    List<LineDiagnostic> all = new ArrayList<>(errors);
    Collections.reverse(all);
    all.addAll(warnings);
    all.addAll(pitfalls);
    all.sort((a, b) -> a.line().order() - b.line().order());
    return all;
  }

  /** An error at or after a typographic character is almost surely due to it, and says so. */
  private static Diagnostic locate(LineDiagnostic finding) {
    Diagnostic diagnostic = finding.diagnostic();
    TextSpan mark = finding.mark();
    Line line = mark.line();
    int code = diagnostic.kind().wording().code();
    if (diagnostic.isError() && mark.start() >= 0 && SourceProblem.concernsSpelling(code)) {
      int end = Math.min(line.end(), mark.end() + 3);
      LookAlike odd = LookAlike.find(line.text(line.start(), end));
      if (odd != null && line.start() + odd.start() < Math.max(mark.end(), mark.start() + 1) + 1) {
        int start = line.start() + odd.start();
        Diagnostic named = Diagnostic.of(SourceProblem.ODD_CHARACTER, odd.name(), odd.cure());
        return Locations.locate(
            TextSpan.of(line, start, start + odd.length()), named.withCode(code));
      }
    }
    return Locations.locate(mark, diagnostic);
  }
}
