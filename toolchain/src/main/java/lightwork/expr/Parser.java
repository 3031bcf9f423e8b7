package lightwork.expr;

import lightwork.diag.SourceProblem;
import lightwork.text.Ascii;
import lightwork.text.ByteArrays;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Reads expressions; see docs/reference/expressions.md. Nearly all are numbers at once, and those
 * cost no allocation: where a method gives null, its result is in {@code number}.
 */
public final class Parser {
  /** Gives the terms that depend on the program. */
  public interface Terms {
    /** The value of a symbol if that is a number, and otherwise an unknown for its name. */
    Value symbol(int start, int end);

    /** The value of one of {@code * . < >}. */
    Value special(int character);
  }

  /** How deep parentheses and unary operators may nest. */
  public static final int DEPTH_LIMIT = 500;

  private final Cursor cursor;
  private final Terms terms;
  private boolean byteComplement;
  private boolean twoByteQuote;
  private int number;
  private @Nullable Value tree;
  private boolean bare;
  private boolean oneTerm;
  private int depth;
  private @Nullable SourceProblem fault;
  private int faultStart;

  public Parser(Cursor cursor, Terms terms) {
    this.cursor = cursor;
    this.terms = terms;
  }

  /** Makes each complement keep 8 bits, until this is called again. */
  public void byteComplement(boolean on) {
    byteComplement = on;
  }

  /** Makes {@code '} take two characters, until this is called again. */
  public void twoByteQuote(boolean on) {
    twoByteQuote = on;
  }

  /** Reads one expression, and says whether it is sound. */
  public boolean parse() {
    fault = null;
    bare = true;
    depth = 0;
    Value first = term();
    cursor.skipGap();
    int firstEnd = cursor.at();
    tree = endsExpression(cursor.peek()) ? first : binary(first, 1);
    oneTerm = cursor.at() == firstEnd;
    return fault == null;
  }

  /** The expression as written, not simplified; null if it is a number. */
  public @Nullable Value tree() {
    return tree;
  }

  public int number() {
    return number;
  }

  /** Whether the expression is one number, with nothing but parentheses and plus signs. */
  public boolean isBareNumber() {
    return bare;
  }

  /** Whether the expression has no binary operator outside parentheses. */
  public boolean isOneTerm() {
    return oneTerm;
  }

  /** What is wrong with the expression. */
  public SourceProblem fault() {
    return fault == null ? SourceProblem.MISSING_TERM : fault;
  }

  /** Where the fault begins; it reaches to the cursor. */
  public int faultStart() {
    return faultStart;
  }

  /** Whether a byte can be part of a name in an expression. */
  public static boolean isNameCharacter(int c) {
    return NameCharacters.classOf(c) < NameCharacters.HIGH_BYTE;
  }

  /** Where a name stands as a whole word in some text, or -1. */
  public static int indexOfName(String text, String name) {
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      int end = at + name.length();
      if ((at == 0 || !isNameCharacter(text.charAt(at - 1)))
          && (end == text.length() || !isNameCharacter(text.charAt(end)))) {
        return at;
      }
    }
    return -1;
  }

  /** Reads on from a left operand, over all operators of a level or tighter. */
  private @Nullable Value binary(@Nullable Value first, int lowestLevel) {
    Value left = first;
    while (fault == null) {
      cursor.skipGap();
      int c = cursor.peek();
      if (endsExpression(c)) {
        break;
      }
      int start = cursor.at();
      Operator operator = operator(c);
      if (operator == null) {
        return fail(c == '=' ? SourceProblem.SINGLE_EQUALS : SourceProblem.NO_OPERATOR, start);
      }
      if (operator.level() < lowestLevel) {
        cursor.moveTo(start);
        break;
      }
      int leftNumber = number;
      Value right = term();
      if (!endsExpression(cursor.peek()) || cursor.isSpaced()) {
        right = binary(right, operator.level() + 1);
      }
      bare = false;
      if (left != null || right != null) {
        left = join(operator, valueOf(left, leftNumber), valueOf(right, number));
      } else if (number == 0 && operator.divides()) {
        return fail(SourceProblem.DIVISION_BY_ZERO, start);
      } else {
        number = operator.apply(leftNumber, number);
      }
    }
    return left;
  }

  private static boolean endsExpression(int c) {
    return c == Cursor.END || c == ',' || Ascii.isBlank(c) || c == ')' || c == ']' || c == ';';
  }

  private static Value valueOf(@Nullable Value value, int number) {
    return value == null ? new Constant(number) : value;
  }

  private static Value join(Operator operator, Value left, Value right) {
    if (operator != Operator.JOIN_BYTES) {
      return new Operation(operator, left, right);
    }
    Value high = new Operation(Operator.BIT_AND, left, new Constant(255));
    Value low = new Operation(Operator.BIT_AND, right, new Constant(255));
    return new Operation(
        Operator.PLUS, new Operation(Operator.TIMES, high, new Constant(256)), low);
  }

  private @Nullable Operator operator(int c) {
    cursor.skip(1);
    return switch (c) {
      case '+' -> Operator.PLUS;
      case '-' -> Operator.MINUS;
      case '*' -> Operator.TIMES;
      case '/' -> Operator.DIVIDE;
      case '\\' -> Operator.BACKSLASH_DIVIDE;
      case '%' -> Operator.REMAINDER;
      case '^' -> Operator.BIT_XOR;
      case '&' -> cursor.take('&') ? Operator.AND : Operator.BIT_AND;
      case '|' -> cursor.take('|') ? Operator.OR : Operator.BIT_OR;
      case '!' -> cursor.take('=') ? Operator.NOT_EQUAL : Operator.BIT_OR;
      case ':' -> cursor.take(':') ? Operator.JOIN_BYTES : null;
      case '=' -> cursor.take('=') ? Operator.EQUAL : null;
      case '<' ->
          cursor.take('<')
              ? Operator.SHIFT_LEFT
              : cursor.take('>')
                  ? Operator.NOT_EQUAL
                  : cursor.take('=') ? Operator.LESS_OR_EQUAL : Operator.LESS;
      case '>' ->
          cursor.take('>')
              ? Operator.SHIFT_RIGHT
              : cursor.take('=') ? Operator.GREATER_OR_EQUAL : Operator.GREATER;
      default -> null;
    };
  }

  private @Nullable Value term() {
    cursor.skipGap();
    int start = cursor.at();
    int c = cursor.peek();
    if (Ascii.isLetter(c)) {
      return name(start);
    }
    if (Ascii.isDigit(c)) {
      number = (int) Numbers.digits(cursor, 10);
      if (!isNameCharacter(cursor.peek())) {
        return null;
      }
      cursor.moveTo(start);
    }
    return otherTerm(c, start);
  }

  /** Any term but a decimal number or a name that starts with a letter. */
  private @Nullable Value otherTerm(int c, int start) {
    if (c == '$' || c == '%' || c == '&') {
      cursor.skip(1);
      return literal(Numbers.signed(cursor, c == '$' ? 16 : c == '%' ? 2 : 10), start);
    }
    if (Ascii.isDigit(c)) {
      return numberOrName(start);
    }
    int second = cursor.peek(1);
    if (c == '@' && second >= '0' && second <= '7') {
      cursor.skip(1);
      return literal(Numbers.digits(cursor, 8), start);
    }
    boolean isDot = c == '.' && !Ascii.isLetter(second) && !Ascii.isDigit(second);
    if (c == '*' || c == '<' || c == '>' || isDot) {
      cursor.skip(1);
      boolean selectsByte = (c == '<' || c == '>') && (isNameCharacter(second) || second == '(');
      return selectsByte ? fail(SourceProblem.BYTE_SELECTOR, start) : known(terms.special(c));
    }
    if (isNameCharacter(c)) {
      return name(start);
    }
    if (c == '\'' || c == '"') {
      return characters(c, start);
    }
    if (c == '(' || c == '+' || c == '-' || c == '~' || c == '^' || c == '!') {
      cursor.skip(1);
      if (++depth > DEPTH_LIMIT) {
        return fail(SourceProblem.EXPRESSION_TOO_DEEP, start);
      }
      Value value = c == '(' ? parenthesised(start) : unary(c);
      depth--;
      return value;
    }
    return fail(SourceProblem.MISSING_TERM, start);
  }

  private @Nullable Value parenthesised(int start) {
    Value value = binary(term(), 1);
    return fault != null || cursor.take(')') ? value : fail(SourceProblem.UNCLOSED_BRACKET, start);
  }

  private @Nullable Value unary(int sign) {
    Value operand = term();
    if (sign == '+') {
      return operand;
    }
    bare = false;
    Operator complement = byteComplement ? Operator.COMPLEMENT_BYTE : Operator.COMPLEMENT;
    Operator operator = sign == '-' ? Operator.NEGATE : complement;
    if (operand == null) {
      number = operator.apply(number, 0);
      return null;
    }
    return new Operation(operator, operand, Constant.ZERO);
  }

  private @Nullable Value characters(int quote, int start) {
    boolean two = quote == '"' || twoByteQuote;
    cursor.skip(1);
    if (cursor.peek(two ? 1 : 0) == Cursor.END) {
      cursor.skipRest();
      return fail(SourceProblem.SHORT_CHARACTER, start);
    }
    number = cursor.next();
    if (two) {
      number = number * 256 + cursor.next();
    }
    if (!cursor.take((char) quote) && two) {
      cursor.take('"');
    }
    return null;
  }

  /** Reads a word that starts with a digit. */
  private @Nullable Value numberOrName(int start) {
    int end = endOfName(start);
    if (Numbers.hasPrefix(cursor, end)) {
      return literal(Numbers.prefixed(cursor), start);
    }
    boolean hasDollar = ByteArrays.find(cursor.text(), start, end, '$') < end;
    return hasDollar ? name(start) : literal(Numbers.suffixed(cursor, end), start);
  }

  private int endOfName(int start) {
    byte[] text = cursor.text();
    int limit = cursor.end();
    int end = start;
    while (end < limit && isNameCharacter(text[end])) {
      end++;
    }
    return end;
  }

  private @Nullable Value name(int start) {
    cursor.moveTo(endOfName(start));
    if (cursor.take('{')) {
      while (!cursor.take('}')) {
        if (cursor.atEnd()) {
          return fail(SourceProblem.UNCLOSED_BRACE, start);
        }
        cursor.skip(1);
      }
    }
    return known(terms.symbol(start, cursor.at()));
  }

  private @Nullable Value literal(long value, int start) {
    number = (int) value;
    return value == Numbers.MALFORMED ? fail(SourceProblem.BAD_NUMBER, start) : null;
  }

  private @Nullable Value known(Value value) {
    bare = false;
    if (value instanceof Constant constant) {
      number = constant.number();
      return null;
    }
    return value;
  }

  private @Nullable Value fail(SourceProblem problem, int start) {
    if (fault == null) {
      fault = problem;
      faultStart = start;
    }
    return null;
  }
}
