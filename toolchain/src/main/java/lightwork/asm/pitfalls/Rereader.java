package lightwork.asm.pitfalls;

import lightwork.asm.program.Line;
import lightwork.asm.symbols.Name;
import lightwork.asm.symbols.Symbol;
import lightwork.asm.symbols.Symbols;
import lightwork.expr.Constant;
import lightwork.expr.Parser;
import lightwork.expr.Value;
import lightwork.isa.Register;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/** Reads a comment as if it were an operand, once the whole source is known. It reports nothing. */
public final class Rereader implements Parser.Terms {
  private static final String OPERATOR_CHARACTERS = ",+-*/\\%&|^!<>=:";

  private final Symbols symbols;
  private final Cursor cursor = new Cursor();
  private final Parser parser = new Parser(cursor, this);
  private @Nullable Line line;
  private boolean hasStranger;

  public Rereader(Symbols symbols) {
    this.symbols = symbols;
  }

  @Override
  public Value symbol(int start, int end) {
    Name name = symbols.names().of(cursor.text(), start, end);
    Symbol symbol = line == null ? null : symbols.table().find(name, line);
    hasStranger |= symbol == null && !name.isImported();
    return name;
  }

  /** In a comment, {@code <}, {@code >} and {@code .} are arrows and full stops. */
  @Override
  public Value special(int character) {
    hasStranger |= character != '*';
    return new Constant(1);
  }

  /** Whether an operator or comma is at a position, and then operands whose names are defined. */
  public boolean readsAsOperands(Line text, int start) {
    moveTo(text, start);
    int first = cursor.next();
    boolean isPair = cursor.peek() == first && "<>&|=:".indexOf(first) >= 0;
    if (isPair
        || ((first == '<' || first == '>' || first == '!') && cursor.peek() == '=')
        || (first == '<' && cursor.peek() == '>')) {
      cursor.skip(1);
    }
    cursor.skipBlanks();
    return list();
  }

  /** Whether the text at a position could be any later part of an operand. */
  public boolean continuesOperand(Line text, int start) {
    moveTo(text, start);
    while ("-,#[<>".indexOf(cursor.peek()) >= 0) {
      cursor.skip(1);
    }
    int afterPrefix = cursor.at();
    if (Register.take(cursor) != null) {
      cursor.takeText("r");
      if (!Parser.isNameCharacter(cursor.peek())) {
        return true;
      }
    }
    moveTo(text, afterPrefix);
    int first = cursor.peek();
    boolean isOperator = OPERATOR_CHARACTERS.indexOf(first) >= 0;
    return first == ']'
        || first == ')'
        || list()
        || (isOperator && readsAsOperands(text, afterPrefix));
  }

  /** The expression at a position, if it is all of a word and its names are defined; or null. */
  public @Nullable Value expression(Line text, int start) {
    moveTo(text, start);
    if (!parser.parse() || hasStranger || !(cursor.atBlankOrEnd() || cursor.peek() == ';')) {
      return null;
    }
    Value tree = parser.tree();
    return tree == null ? new Constant(parser.number()) : symbols.resolver().resolve(tree, text);
  }

  private boolean list() {
    do {
      if (!parser.parse() || hasStranger) {
        return false;
      }
    } while (cursor.take(',') && !cursor.atBlankOrEnd() && !takesRegister());
    return true;
  }

  private boolean takesRegister() {
    int start = cursor.at();
    Register register = Register.take(cursor);
    cursor.takeText("r");
    boolean isBase = register != null && (register.isIndex() || register == Register.PC);
    if (isBase && !Parser.isNameCharacter(cursor.peek())) {
      return true;
    }
    cursor.moveTo(start);
    return false;
  }

  private void moveTo(Line text, int start) {
    line = text;
    hasStranger = false;
    cursor.reset(text.text(), start, text.end(), false);
  }
}
