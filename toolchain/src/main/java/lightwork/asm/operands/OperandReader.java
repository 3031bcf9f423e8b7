package lightwork.asm.operands;

import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.TextSpan;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.BranchPoints;
import lightwork.asm.symbols.Name;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbol;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Operation;
import lightwork.expr.Operator;
import lightwork.expr.Parser;
import lightwork.expr.Sum;
import lightwork.expr.Unknown;
import lightwork.expr.Value;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/** Reads an expression at the cursor, and then gives it in the form that the caller needs. */
public final class OperandReader implements Parser.Terms {
  // The codes under which an unreadable expression is reported; see
  // docs/reference/pragmas.md#testmode.
  public static final int BAD_EXPRESSION = 14;
  public static final int BAD_OPERAND = 33;
  public static final int BAD_PADDING = 35;

  private final Statement statement;
  private final Cursor cursor;
  private final Symbols symbols;
  private final Addresses addresses;
  private final BranchPoints branchPoints;
  private final Parser parser;
  private @Nullable Operand constant;
  private @Nullable Line parsedLine;

  /** The latest name that was read, if it means nothing yet. */
  private @Nullable Name missing;

  private int start;
  private int end;

  public OperandReader(
      Statement statement, Symbols symbols, Addresses addresses, BranchPoints branchPoints) {
    this.statement = statement;
    this.symbols = symbols;
    this.addresses = addresses;
    this.branchPoints = branchPoints;
    cursor = statement.cursor();
    parser = new Parser(cursor, this);
  }

  public Parser parser() {
    return parser;
  }

  @Override
  public Value symbol(int from, int to) {
    Name name = symbols.names().of(cursor.text(), from, to);
    name.mention();
    Symbol symbol = symbols.table().find(name, statement.line());
    missing = symbol == null && !name.isImported() ? name : null;
    return symbol != null && symbol.value() instanceof Constant ? symbol.value() : name;
  }

  @Override
  public Value special(int character) {
    return switch (character) {
      case '*' -> addresses.here();
      case '.' -> addresses.dot();
      case '<' -> branchPoints.above();
      default -> branchPoints.below();
    };
  }

  /** Reads an expression, and says whether it is sound, but reports nothing. */
  public boolean tryParse() {
    cursor.skipGap();
    parsedLine = statement.line();
    start = cursor.at();
    boolean sound = parser.parse();
    end = cursor.at();
    return sound;
  }

  /** Reads an expression, and reports it under a code if it is not sound. */
  public boolean parse(int code) {
    boolean sound = tryParse();
    if (!sound) {
      report(code);
    }
    return sound;
  }

  /** Reports why the latest expression is not sound. */
  public void report(int code) {
    report(parser, start, code);
  }

  /** The same for the expression from a position, which another parser has read. */
  public void report(Parser failed, int expressionStart, int code) {
    SourceProblem fault = failed.fault();
    int from = failed.faultStart();
    if (fault == SourceProblem.MISSING_TERM) {
      statement.missing(Diagnostic.of(fault).withCode(code));
      return;
    }
    if (fault == SourceProblem.BAD_NUMBER || fault == SourceProblem.NO_OPERATOR) {
      while (Parser.isNameCharacter(cursor.peek())) {
        cursor.skip(1);
      }
    }
    TextSpan span = statement.since(from);
    Diagnostic diagnostic = Diagnostic.of(fault, span.text(), Parser.DEPTH_LIMIT);
    int first = cursor.text()[expressionStart];
    if (fault == SourceProblem.NO_OPERATOR && (first == '"' || first == '\'')) {
      diagnostic = diagnostic.help("' takes one character and \" takes two; FCC takes a string");
    }
    statement.error(
        span, fault == SourceProblem.DIVISION_BY_ZERO ? diagnostic : diagnostic.withCode(code));
  }

  /** Reads an expression as an operand; null after an error. */
  public @Nullable Operand read(int code) {
    return parse(code) ? operand() : null;
  }

  /** The same, for an operand that must outlast the next one. */
  public @Nullable Operand readKept(int code) {
    return parse(code) ? operand().kept() : null;
  }

  /** Where the latest expression stands. */
  public TextSpan span() {
    return TextSpan.of(statement.line(), start, end);
  }

  /** Whether the latest expression ends where the cursor is now. */
  public boolean endsAtCursor() {
    return end == cursor.at() && parsedLine == statement.line();
  }

  /** Whether the latest expression is just the character {@code 0}. */
  public boolean isWrittenZero() {
    byte[] text = cursor.text();
    return text[start] == '0'
        && (end == start + 1 || (text[start + 1] <= ' ' && parser.isOneTerm()));
  }

  /** The latest expression as an operand. A constant one must be {@link Operand#kept} to last. */
  public Operand operand() {
    Value tree = parser.tree();
    if (tree == null) {
      return constant(parser.number());
    }
    return tree == missing ? forwardReference(tree) : operandOf(tree);
  }

  /** Most operands that are no numbers are one name, which need not be looked up twice. */
  private Operand forwardReference(Value value) {
    return symbols.operands().createMissing(statement.line(), start, end, value);
  }

  private Operand constant(int number) {
    if (constant == null) {
      constant = new Operand(statement.line(), start, end, Constant.ZERO);
    }
    constant.reuse(statement.line(), start, end, number);
    return constant;
  }

  /** An operand with another value in the place of the latest expression. */
  private Operand operandOf(Value value) {
    return symbols.operands().create(statement.line(), start, end, value);
  }

  /** An operand that stands from a position to the cursor, but is no expression. */
  public Operand operandAt(int from, Value value) {
    return symbols.operands().create(statement.line(), from, cursor.at(), value);
  }

  /** An operand that the line needs but does not spell. Names missing in it are not reported. */
  public Operand unwritten(Value value) {
    return symbols.operands().create(statement.line(), -1, -1, value);
  }

  /** The distance to the latest expression from the end of the line, which has a known size. */
  public Operand displacement(int size) {
    Value here = addresses.here();
    Value tree = parser.tree();
    if (here instanceof Constant address) {
      if (tree == null) {
        return constant(parser.number() - size - address.number());
      }
      if (tree == missing) {
        return forwardReference(Sum.plus(tree, -size - address.number()));
      }
    }
    return operandOf(distance(written(), new Constant(size), here));
  }

  /** The same, for a line whose size is open. */
  public Operand displacement(Value size) {
    return operandOf(distance(written(), size, addresses.here()));
  }

  /**
   * The distance to a target from the end of a line; see
   * docs/reference/object-format.md#simplifying.
   */
  public static Value distance(Value target, Value size, Value address) {
    return new Operation(Operator.MINUS, new Operation(Operator.MINUS, target, size), address);
  }

  /** The latest expression as it was written. */
  private Value written() {
    Value tree = parser.tree();
    return tree == null ? new Constant(parser.number()) : tree;
  }

  /** The latest expression with all that is known now. Names missing in it stay names. */
  public Value value() {
    return parser.tree() == null
        ? written()
        : checked(symbols.resolver().resolve(written(), statement.line()));
  }

  /** The same for a condition, which heeds {@code condundefzero}. */
  public Value condition() {
    if (parser.tree() == null || !statement.has(Pragma.COND_UNDEF_ZERO)) {
      return value();
    }
    return checked(symbols.resolver().resolveMissingToZero(written(), statement.line()));
  }

  private Value checked(Value value) {
    if (symbols.resolver().dividedByZero()) {
      statement.error(span(), SourceProblem.DIVISION_BY_ZERO);
    }
    return value;
  }

  /** Reports that the latest expression, which is {@code what}, had to be constant at once. */
  public void reportNotConstant(String what, Value value, int code) {
    String cause = symbols.unknowns().describe(value);
    Diagnostic diagnostic = Diagnostic.of(SourceProblem.NOT_KNOWN_YET, what, cause).withCode(code);
    Unknown name =
        symbols.unknowns().first(value, u -> u instanceof Name found && !found.isBranchPoint());
    statement.error(span(), name == null ? diagnostic : diagnostic.about(name.toString()));
  }
}
