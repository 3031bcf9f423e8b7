package lightwork.asm.pitfalls;

import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Section;
import lightwork.asm.symbols.Definitions;
import lightwork.asm.symbols.Unknowns;
import lightwork.diag.NamedWarning;
import lightwork.diag.SourcePitfall;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** Checks the exports of an object file; see docs/reference/warnings.md#object-files. */
public final class ObjectChecks {
  private final LineDiagnostics diagnostics;
  private final Unknowns unknowns;

  public ObjectChecks(LineDiagnostics diagnostics, Unknowns unknowns) {
    this.diagnostics = diagnostics;
    this.unknowns = unknowns;
  }

  /** Checks an export, given its section, its value, and that value relative to the section. */
  public void export(
      Definitions.Export export, @Nullable Section section, Value value, Value offset) {
    if (section == null) {
      diagnostics.pitfall(export.span(), SourcePitfall.EXPORT_OUTSIDE_SECTION, export.name());
    } else if (!(offset instanceof Constant)) {
      if (export.isWritten() && diagnostics.wants(NamedWarning.LOST_EXPORT)) {
        diagnostics.pitfall(
            export.span(),
            SourcePitfall.EXPORT_NOT_OFFSET,
            export.name(),
            unknowns.describe(offset));
      }
    } else if (export.isWritten() && value instanceof Constant && !section.isConstant()) {
      diagnostics.pitfall(
          export.span(), SourcePitfall.EXPORTED_NUMBER, export.name(), section.name());
    }
  }
}
