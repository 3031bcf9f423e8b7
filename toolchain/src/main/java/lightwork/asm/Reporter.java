package lightwork.asm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lightwork.asm.advice.Advisor;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Locations;
import lightwork.asm.reading.SourceProgram;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.host.Host;
import org.jspecify.annotations.Nullable;

/** Locates the diagnostics of lines; see docs/reference/lwasm-command-line.md#diagnostics. */
final class Reporter {
  private final SourceProgram program;
  private final LineDiagnostics lineDiagnostics;
  private final Host host;
  private @Nullable Advisor advisor;

  Reporter(SourceProgram program, LineDiagnostics lineDiagnostics, Host host) {
    this.program = program;
    this.lineDiagnostics = lineDiagnostics;
    this.host = host;
  }

  void report(List<LineDiagnostic> warnings, Diagnostics diagnostics) {
    try {
      for (LineDiagnostic entry : inOrder(warnings, lineDiagnostics.pitfalls())) {
        if (diagnostics.wants(entry.diagnostic().kind())) {
          LineDiagnostic explained = explain(entry);
          diagnostics.add(Locations.locate(explained.span(), explained.diagnostic()));
        }
      }
      reportStop(diagnostics);
    } catch (Failure tooMany) {
      diagnostics.add(tooMany);
    }
  }

  void reportStop(Diagnostics diagnostics) {
    Failure stop = lineDiagnostics.stop();
    if (stop != null) {
      diagnostics.add(stop);
    }
  }

  /** The errors and all the warnings that listings have, as editor records give them. */
  List<LineDiagnostic> forEditors() {
    List<LineDiagnostic> explained = new ArrayList<>();
    for (LineDiagnostic entry : inOrder(lineDiagnostics.warnings(), List.of())) {
      explained.add(explain(entry));
    }
    return explained;
  }

  private LineDiagnostic explain(LineDiagnostic entry) {
    if (!Advisor.concerns(entry.diagnostic())) {
      return entry;
    }
    if (advisor == null) {
      advisor = new Advisor(program, lineDiagnostics, host);
    }
    return advisor.explain(entry);
  }

  /** By line; within a line the errors, the last found first, and then the warnings. */
  private List<LineDiagnostic> inOrder(
      List<LineDiagnostic> warnings, List<LineDiagnostic> pitfalls) {
    List<LineDiagnostic> all = new ArrayList<>(lineDiagnostics.errors());
    Collections.reverse(all);
    all.addAll(warnings);
    all.addAll(pitfalls);
    all.sort((a, b) -> a.line().order() - b.line().order());
    return all;
  }
}
