package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Limits;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Locations;
import lightwork.asm.program.Options;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.Section;
import lightwork.asm.program.TextSpan;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.expr.Budget;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** Defines, imports and exports symbols; see docs/reference/symbols.md#defining. */
public final class Definitions {
  /**
   * A mention of a name as an export.
   *
   * @param isWritten whether an EXPORT line made it, and not the {@code export} pragma
   */
  public record Export(Name name, TextSpan span, boolean isWritten) {}

  private final SymbolTable table;
  private final Resolver resolver;
  private final Operands operands;
  private final LineDiagnostics diagnostics;
  private final Budget budget;
  private final List<Export> exports = new ArrayList<>();
  private final List<Name> redefinedLoans = new ArrayList<>(0);
  private @Nullable Section section;
  private int count;

  public Definitions(
      SymbolTable table,
      Resolver resolver,
      Operands operands,
      LineDiagnostics diagnostics,
      Budget budget) {
    this.table = table;
    this.resolver = resolver;
    this.operands = operands;
    this.diagnostics = diagnostics;
    this.budget = budget;
  }

  /** Sets the section that new symbols belong to. */
  public void belongTo(@Nullable Section open) {
    section = open;
  }

  /** Defines a symbol of the command line. */
  public void define(Name name, Options.Define define) {
    Symbol old = table.collision(name, Symbol.GLOBAL, define.caseBlind());
    put(old, name, new Constant(define.value()), Symbol.GLOBAL, define.caseBlind()).isSet = true;
  }

  /** Defines a symbol of another program, unless {@code -D} has. The source may define it again. */
  public void lend(Name name, int value, boolean caseBlind) {
    if (table.collision(name, Symbol.GLOBAL, caseBlind) == null) {
      put(null, name, new Constant(value), Symbol.GLOBAL, caseBlind);
    }
  }

  private boolean takeOverLoan(Symbol old) {
    boolean isLent = old.line == null && !old.isSet;
    if (isLent) {
      redefinedLoans.add(old.name);
    }
    return isLent;
  }

  public List<Name> redefinedLoans() {
    return redefinedLoans;
  }

  /** Defines a symbol whose name stands in a line from {@code start} to {@code end}. */
  public void define(Name name, Value value, boolean isSet, Line line, int start, int end) {
    int scope = name.isLocal(!line.has(Pragma.DOLLAR_NOT_LOCAL)) ? line.scope() : Symbol.GLOBAL;
    boolean caseBlind = line.has(Pragma.SYMBOL_NO_CASE);
    Symbol old = table.collision(name, scope, caseBlind);
    if (old != null && !(old.isSet && isSet) && !takeOverLoan(old)) {
      diagnostics.error(TextSpan.of(line, start, end), duplicate(name, old, isSet));
      return;
    }
    boolean isNewName = old == null || old.name != name || old.caseBlind != caseBlind;
    operands.nameDefined(name, scope, isSet && isNewName);
    Symbol symbol = put(old, name, resolver.storable(value), scope, caseBlind);
    symbol.isSet = isSet;
    symbol.line = line;
    symbol.unlisted = line.has(Pragma.NO_LIST);
    symbol.section = section;
    line.mark(Line.DEFINES);
    if (section != null && line.has(Pragma.EXPORT) && !symbol.isLocal()) {
      exports.add(new Export(name, TextSpan.of(line, start, end), false));
    }
  }

  private Symbol put(@Nullable Symbol old, Name name, Value value, int scope, boolean caseBlind) {
    if (++count > Limits.SYMBOLS) {
      throw new Failure(SourceProblem.TOO_MANY_SYMBOLS, Limits.SYMBOLS);
    }
    budget.keep(value.weight());
    if (old != null) {
      old.renew(name, value);
      old.caseBlind = caseBlind;
      return old;
    }
    Symbol symbol = new Symbol(name, value, scope, count);
    symbol.caseBlind = caseBlind;
    table.add(symbol);
    return symbol;
  }

  private static Diagnostic duplicate(Name name, Symbol old, boolean isSet) {
    Diagnostic diagnostic = Diagnostic.of(SourceProblem.DUPLICATE_SYMBOL, name);
    String spelled = old.name == name ? "" : ", as " + old.name;
    Symbol first = old.first();
    diagnostic =
        first.line == null
            ? diagnostic.note("-D on the command line defines it" + spelled)
            : diagnostic.note("it was first defined here" + spelled, Locations.of(first.line));
    if (old.isSet || isSet) {
      return diagnostic.help("a symbol can change only if all its definitions are SET");
    }
    Line line = old.line;
    boolean inMacro = line != null && line.origin().macro() != null && !old.isLocal();
    return inMacro ? diagnostic.help("a name with @ in it is local to each call") : diagnostic;
  }

  /** Gives a branch point its address. */
  void defineBranchPoint(Name point, Value address) {
    point.globals = new Symbol(point, address, Symbol.GLOBAL, 0);
    operands.nameDefined(point, Symbol.GLOBAL, false);
  }

  public void importName(Name name) {
    if (!name.isImported()) {
      name.withExtras().imported = new Import(name);
      operands.nameImported(name);
    }
  }

  public void export(Name name, TextSpan span) {
    name.mention();
    budget.keep(2);
    exports.add(new Export(name, span, true));
  }

  /** The exports in order of mention. */
  public List<Export> exports() {
    return exports;
  }
}
