package lightwork.asm.symbols;

import java.util.List;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Locations;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.TextSpan;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Parser;
import lightwork.expr.Value;

/** Deals with the names that are still missing when the source ends: imports or reports them. */
public final class MissingNames {
  private final Symbols symbols;
  private final LineDiagnostics diagnostics;
  private final boolean canImport;

  /** Makes the stage; only an object file can import. */
  public MissingNames(Symbols symbols, LineDiagnostics diagnostics, boolean canImport) {
    this.symbols = symbols;
    this.diagnostics = diagnostics;
    this.canImport = canImport;
  }

  /** Looks up all exports and operands a last time, given the pragmas at the end of the source. */
  public void settle(int finalPragmas) {
    if (canImport) {
      for (Definitions.Export export : symbols.definitions().exports()) {
        checkExport(export, finalPragmas);
      }
    }
    List<Operand> all = symbols.operands().all();
    for (int i = 0; i < all.size(); i++) {
      Operand operand = all.get(i);
      if (operand.has(Value.NAMES)) {
        symbols.operands().lookUp(operand);
      }
      if (operand.has(Value.NAMES) && canImport && operand.line().has(Pragma.UNDEF_EXTERN)) {
        importAll(operand);
      }
      if (operand.has(Value.NAMES) && operand.start() >= 0) {
        report(operand);
        operand.update(Constant.ZERO); // A testmode note may excuse the error.
        if (operand.watcher != null) {
          operand.watcher.run();
        }
      }
    }
  }

  private void checkExport(Definitions.Export export, int finalPragmas) {
    Name name = export.name();
    if (!export.isWritten() || symbols.exported(name, finalPragmas) != null) {
      return;
    }
    if (export.span().line().has(Pragma.IMPORT_UNDEF_EXPORT)) {
      symbols.definitions().importName(name);
    } else if (name.isLocal(!Pragma.DOLLAR_NOT_LOCAL.isIn(finalPragmas))) {
      diagnostics.error(export.span(), SourceProblem.LOCAL_EXPORT, name);
    } else {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.UNDEFINED_EXPORT, name);
      diagnostics.error(export.span(), diagnostic.about(name.toString()));
    }
  }

  private void importAll(Operand operand) {
    symbols
        .unknowns()
        .first(
            operand.value(),
            unknown -> {
              if (unknown instanceof Name name
                  && !name.isBranchPoint()
                  && symbols.table().find(name, operand.line()) == null) {
                symbols.definitions().importName(name);
              }
              return false;
            });
    symbols.operands().lookUp(operand);
  }

  private void report(Operand operand) {
    Name name = symbols.unknowns().firstName(operand.value());
    if (name == null) {
      return;
    }
    int column = Parser.indexOfName(operand.text(), name.toString());
    int start = operand.start() + column;
    TextSpan span =
        column < 0 ? operand : TextSpan.of(operand.line(), start, start + name.length());
    Symbol symbol = symbols.table().find(name, operand.line());
    Diagnostic diagnostic;
    if (symbol != null && symbol.line != null) {
      diagnostic = Diagnostic.of(SourceProblem.CIRCULAR_SYMBOL, name);
      diagnostic = diagnostic.note("it is defined here", Locations.of(symbol.line));
    } else if (name.isBranchPoint()) {
      String side = name.toString().equals("<") ? "above" : "below";
      diagnostic = Diagnostic.of(SourceProblem.NO_BRANCH_POINT, name, side);
    } else {
      diagnostic = Diagnostic.of(SourceProblem.UNDEFINED_SYMBOL, name).about(name.toString());
    }
    diagnostics.error(span, diagnostic);
  }
}
