package lightwork.asm.sizing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lightwork.asm.program.Anchor;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Lines;
import lightwork.asm.program.Section;
import lightwork.asm.program.TextSpan;
import lightwork.asm.symbols.Import;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** The stage that gives every line its final size and address, or says why it cannot. */
public final class FinalSizing {
  private final Lines lines;
  private final Symbols symbols;
  private final LineDiagnostics diagnostics;

  public FinalSizing(Lines lines, Symbols symbols, LineDiagnostics diagnostics) {
    this.lines = lines;
    this.symbols = symbols;
    this.diagnostics = diagnostics;
  }

  /** Sizes the lines that are still open; see docs/reference/sizing.md#6-giving-up. */
  public void settleSizes(Sizer sizer) {
    List<OpenLine> unsized = sizer.finish();
    if (!unsized.isEmpty() && !areTrailingPadding(unsized)) {
      report(unsized.get(0));
    }
    // After an error this matters only if a testmode note excuses it.
    unsized.forEach(sizer::leaveEmpty);
  }

  private void report(OpenLine first) {
    Operand operand = first.operands[0];
    for (Operand other : first.operands) {
      operand = operand.isConstant() ? other : operand;
    }
    TextSpan span = operand.start() < 0 ? TextSpan.of(first.line()) : operand;
    diagnostics.error(
        span, first.isBounded() ? Diagnostic.of(SourceProblem.UNSIZED_ADDRESS) : unsized(operand));
  }

  private Diagnostic unsized(Operand operand) {
    if (operand.isConstant()) {
      return Diagnostic.of(SourceProblem.UNSIZED_BLOCK, "an address that is negative");
    }
    Diagnostic diagnostic =
        Diagnostic.of(SourceProblem.UNSIZED_BLOCK, symbols.unknowns().describe(operand.value()));
    if (symbols.unknowns().first(operand.value(), unknown -> unknown instanceof Import) != null) {
      return diagnostic.help("only the linker knows an import, so no size can depend on one");
    }
    return diagnostic.help(
        operand.has(Value.SIZES)
            ? "a count cannot depend on its own line's size; < or > fixes that of an instruction"
            : "in a section, only the difference of two of its addresses is a number");
  }

  private boolean areTrailingPadding(List<OpenLine> unsized) {
    Map<@Nullable Section, Line> lastInUse = new HashMap<>();
    for (Line line : lines) {
      if (line.size() != 0 || line.is(Line.DEFINES)) {
        lastInUse.put(line.section(), line);
      }
    }
    Set<Line> padding = new HashSet<>();
    for (OpenLine open : unsized) {
      Line last = lastInUse.get(open.line().section());
      if (!open.isPadding() || (last != null && last.order() > open.line().order())) {
        return false;
      }
      padding.add(open.line());
    }
    for (Operand operand : symbols.operands().all()) {
      symbols.operands().refresh(operand);
      if (operand.has(Value.SIZES) && !padding.contains(operand.line())) {
        return false;
      }
    }
    return true;
  }

  /** Works out every address that can be known. One that cannot is an error where it begins. */
  public void settleAddresses() {
    Anchor previous = null;
    Line blamed = null;
    SectionPositions positions = new SectionPositions(lines);
    for (int i = lines.settledCount(); i < lines.size(); i++) {
      Line line = lines.get(i);
      Anchor anchor = line.anchor();
      if (anchor != previous && !anchor.isKnown()) {
        Line origin = anchor.origin() == null ? line : anchor.origin();
        Value value = symbols.resolver().resolve(anchor.value(), origin);
        if (symbols.resolver().withoutBases(value) instanceof Constant constant) {
          anchor.settle(value, constant.number());
        } else if (!value.has(Value.NAMES | Value.SIZES)) {
          // Only an import can be left.
          anchor.settleAtImport(value, positions.of(line) - line.address());
        } else if (origin != blamed) {
          blamed = origin;
          String cause = symbols.unknowns().describe(value);
          diagnostics.error(TextSpan.of(origin), SourceProblem.UNSETTLED_ADDRESS, cause);
        }
      }
      previous = anchor;
    }
  }
}
