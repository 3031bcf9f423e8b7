package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Locations;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.Scopes;
import lightwork.asm.program.TextSpan;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Parser;
import lightwork.expr.Value;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Deals with the names that are still missing when the source ends: imports them, or says why. */
public final class MissingNames {
  private final Symbols symbols;
  private final LineDiagnostics findings;
  private final boolean canImport;
  private final List<String> knownNames = new ArrayList<>();

  /** Makes the stage; only an object file can import. */
  public MissingNames(Symbols symbols, LineDiagnostics findings, boolean canImport) {
    this.symbols = symbols;
    this.findings = findings;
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
    if (export.mark().line().has(Pragma.IMPORT_UNDEF_EXPORT)) {
      symbols.definitions().importName(name);
    } else if (name.isLocal(!Pragma.DOLLAR_NOT_LOCAL.isIn(finalPragmas))) {
      findings.error(export.mark(), SourceProblem.LOCAL_EXPORT, name);
    } else {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.UNDEFINED_EXPORT, name);
      diagnostic = findings.explains(name.toString()) ? suggest(diagnostic, name) : diagnostic;
      findings.error(export.mark(), diagnostic.help("pragma importundefexport would import it"));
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
    int column = columnOf(name.toString(), operand.text());
    int start = operand.start() + column;
    TextSpan mark =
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
      diagnostic = Diagnostic.of(SourceProblem.UNDEFINED_SYMBOL, name);
      if (findings.explains(name.toString())) {
        diagnostic = explain(diagnostic, name, operand.line(), column < 0);
      }
    }
    findings.error(mark, diagnostic);
  }

  private static int columnOf(String name, String text) {
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      int end = at + name.length();
      if ((at == 0 || !Parser.isNameCharacter(text.charAt(at - 1)))
          && (end == text.length() || !Parser.isNameCharacter(text.charAt(end)))) {
        return at;
      }
    }
    return -1;
  }

  private Diagnostic explain(Diagnostic plain, Name name, Line use, boolean isIndirect) {
    Diagnostic diagnostic = isIndirect ? noteUser(plain, name, use) : plain;
    Line elsewhere = nearestLocal(name, use);
    if (elsewhere != null) {
      diagnostic =
          diagnostic.note(name + " is defined here, in another scope", Locations.of(elsewhere));
      diagnostic = noteScopeEnd(diagnostic, elsewhere, use);
      boolean byDollar = !name.isLocal(false);
      return diagnostic.help(
          byDollar
              ? "$ makes a name local, unless pragma dollarnotlocal is on"
              : "@ or ? makes a name local; a comment line, unlike an empty one, keeps the scope");
    }
    String lower = Text.lower(name.toString());
    if (lower.equals("narg")) {
      return diagnostic.help("in a macro, \\# is the number of arguments");
    }
    if (lower.equals("?rts")) {
      return diagnostic.help("?RTS is a branch target only under pragma qrts");
    }
    diagnostic = suggest(diagnostic, name);
    if (name.family.globals != null) {
      return diagnostic.help("names differ by case, unless defined under pragma symbolnocase");
    }
    return canImport
        ? diagnostic.help("if another file defines it, IMPORT it, or use pragma undefextern")
        : diagnostic;
  }

  /** Points at the definition through which a line came to need a name. */
  private Diagnostic noteUser(Diagnostic diagnostic, Name name, Line use) {
    for (Symbol symbol : symbols.table().all()) {
      if (symbol.line != null && symbol.line != use && symbol.value.has(Value.NAMES)) {
        Line line = symbol.line;
        if (columnOf(name.toString(), line.text(line.start(), line.end())) > 0) {
          return diagnostic.note("the value of " + symbol.name + " needs it", Locations.of(line));
        }
      }
    }
    return diagnostic;
  }

  private @Nullable Line nearestLocal(Name name, Line use) {
    Line nearest = null;
    for (Symbol symbol : symbols.table().all()) {
      Line line = symbol.line;
      if (symbol.name == name
          && line != null
          && (nearest == null || distance(line, use) < distance(nearest, use))) {
        nearest = line;
      }
    }
    return nearest;
  }

  private static int distance(Line a, Line b) {
    return Math.abs(a.order() - b.order());
  }

  private Diagnostic noteScopeEnd(Diagnostic diagnostic, Line definition, Line use) {
    boolean definedFirst = definition.order() < use.order();
    Scopes scopes = symbols.scopes();
    Line end = scopes.endOf(definedFirst ? definition.scope() : use.scope());
    if (end == null || end.order() > Math.max(definition.order(), use.order())) {
      return diagnostic.note("each macro call has a scope of its own");
    }
    String text = end.text(end.start(), end.end()).trim();
    String cause = end.is(Line.BUILT_IN) ? text : "the empty line";
    String whose = definedFirst ? "its scope" : "the scope of this line";
    return diagnostic.note(
        cause + " at line " + Locations.fileLine(end) + " ended " + whose, Locations.of(end));
  }

  private Diagnostic suggest(Diagnostic diagnostic, Name name) {

    if (knownNames.isEmpty()) {
      for (Symbol symbol : symbols.table().all()) {
        knownNames.add(symbol.name.toString());
      }
    }
    return diagnostic.suggest(name.toString(), knownNames);
  }
}
