package lightwork.asm.directives;

import lightwork.asm.operands.OperandReader;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Pragma;
import lightwork.asm.sizing.Sizer;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Name;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import lightwork.text.Cursor;

/**
 * Works out whether the condition of an IF holds; see docs/reference/conditionals-and-includes.md.
 */
public final class Conditions {
  /** The code of the error for a condition that is not known yet. */
  public static final int NOT_CONSTANT = 7;

  private final Statement statement;
  private final Cursor cursor;
  private final OperandReader reader;
  private final Symbols symbols;
  private final Sizer sizer;
  private final TextChecks checks;
  private final LineDiagnostics diagnostics;
  private final boolean warnsOfIfp;

  public Conditions(
      Statement statement,
      OperandReader reader,
      Symbols symbols,
      Sizer sizer,
      TextChecks checks,
      LineDiagnostics diagnostics,
      boolean warnsOfIfp) {
    this.statement = statement;
    this.reader = reader;
    this.symbols = symbols;
    this.sizer = sizer;
    this.checks = checks;
    this.diagnostics = diagnostics;
    this.warnsOfIfp = warnsOfIfp;
    cursor = statement.cursor();
  }

  /** Reads and tests the condition. After an error, the result is what the block then counts as. */
  boolean holds(Directive directive) {
    return switch (directive) {
      case IFDEF -> anyIsDefined();
      case IFNDEF -> isUndefined();
      case IFPRAGMA -> anyIsInForce();
      case IFP1, IFP2 -> isThisPass(directive);
      case IFSTR -> StringComparison.holds(statement);
      case IFC, IFNC -> StringComparison.areSame(cursor) == (directive == Directive.IFC);
      default -> numeric(directive);
    };
  }

  private boolean numeric(Directive directive) {
    if (!reader.parse(OperandReader.BAD_OPERAND)) {
      return true;
    }
    sizer.review(statement.line());
    int number = reader.parser().number();
    if (reader.parser().tree() != null) {
      Value value = reader.condition();
      if (!(value instanceof Constant constant)) {
        reader.reportNotConstant("a condition", value, NOT_CONSTANT);
        return true;
      }
      number = constant.number();
    }
    if (reader.parser().isOneTerm()) {
      checks.oneTermCondition(number);
    }
    return switch (directive) {
      case IFEQ -> number == 0;
      case IFGT -> number > 0;
      case IFGE -> number >= 0;
      case IFLT -> number < 0;
      case IFLE -> number <= 0;
      default -> number != 0;
    };
  }

  private boolean anyIsDefined() {
    checks.testedNames();
    boolean holds;
    do {
      int start = cursor.at();
      holds = !takeName() || isDefined(start);
    } while (!holds && cursor.take('|'));
    cursor.skipWord();
    return holds;
  }

  private boolean isUndefined() {
    checks.testedNames();
    int start = cursor.at();
    return !takeName() || !isDefined(start);
  }

  private boolean isDefined(int start) {
    Line line = statement.line();
    Name name = symbols.names().of(line.text(), start, cursor.at());
    name.mention();
    return symbols.table().find(name, line) != null;
  }

  private boolean anyIsInForce() {
    checks.testedNames();
    int settings = statement.line().pragmas();
    boolean holds;
    do {
      int start = cursor.at();
      cursor.skipWord('|', '&');
      Pragma.Setting setting = Pragma.named(cursor.since(start));
      if (setting == null) {
        statement.error(statement.since(start), Pragma.unknown(cursor.since(start)));
        return false;
      }
      holds = setting.applyTo(settings) == settings;
    } while (!holds && cursor.take('|'));
    cursor.skipWord();
    return holds;
  }

  private boolean takeName() {
    int start = cursor.at();
    cursor.skipWord('|', '&');
    if (cursor.at() == start) {
      statement.missing(Diagnostic.of(SourceProblem.EXPECTED, "the name of a symbol"));
    }
    return cursor.at() > start;
  }

  private boolean isThisPass(Directive directive) {
    statement.noOperand();
    if (warnsOfIfp) {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.PASS_CONDITION, directive);
      diagnostics.warning(statement.operation(), diagnostic, "Not supported " + directive);
    }
    return true;
  }
}
