package lightwork.asm.pitfalls;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.TextSpan;
import lightwork.diag.NamedWarning;
import lightwork.diag.SourcePitfall;
import org.jspecify.annotations.Nullable;

/** Checks that blocks are closed; see docs/reference/warnings.md#blocks-that-do-not-balance. */
public final class BalanceChecks {
  private final LineDiagnostics diagnostics;
  private final boolean counts;
  private final List<Line> openConditions = new ArrayList<>();

  public BalanceChecks(LineDiagnostics diagnostics) {
    this.diagnostics = diagnostics;
    counts = diagnostics.wants(NamedWarning.UNBALANCED_IF);
  }

  public void condition(Line line) {
    if (counts) {
      openConditions.add(line);
    }
  }

  /** Counts an ELSE, or an ENDC if it {@code closes} the block. */
  public void continuation(Line line, boolean closes) {
    if (counts && openConditions.isEmpty()) {
      diagnostics.pitfall(
          TextSpan.of(line), SourcePitfall.STRAY_CONDITIONAL, closes ? "ENDC" : "ELSE");
    } else if (counts && closes) {
      openConditions.remove(openConditions.size() - 1);
    }
  }

  /** Reports a state that the input ended in, if there is a line that began it. */
  public void unterminated(@Nullable Line start, String state, String cure) {
    if (start != null) {
      diagnostics.pitfall(TextSpan.of(start), SourcePitfall.UNTERMINATED, state, cure);
    }
  }

  /** Reports the conditions that are open at the end, given the line that began any skipping. */
  public void finish(@Nullable Line skippingSince) {
    unterminated(skippingSince, "skipped text", "ENDC");
    int reported = -1;
    if (skippingSince != null && diagnostics.wants(NamedWarning.UNTERMINATED)) {
      for (int i = 0; i < openConditions.size(); i++) {
        reported = openConditions.get(i).order() <= skippingSince.order() ? i : reported;
      }
    }
    for (int i = 0; i < openConditions.size(); i++) {
      if (i != reported) {
        diagnostics.pitfall(TextSpan.of(openConditions.get(i)), SourcePitfall.UNCLOSED_IF);
      }
    }
  }
}
