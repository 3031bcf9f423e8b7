package lightwork.asm.directives;

import lightwork.asm.encoding.Emitter;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Pragma;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Cursor;

/** FCC and its relatives; see docs/reference/directives.md#strings. */
public final class StringDirectives implements Handler {
  /** The letters of the escapes for the bytes from 7 up. */
  private static final String ESCAPE_LETTERS = "abtnvfr";

  private final Statement statement;
  private final Cursor cursor;
  private final Emitter emitter;
  private final NumberDirectives numbers;
  private final TextChecks checks;

  public StringDirectives(
      Statement statement, Emitter emitter, NumberDirectives numbers, TextChecks checks) {
    this.statement = statement;
    this.emitter = emitter;
    this.numbers = numbers;
    this.checks = checks;
    cursor = statement.cursor();
  }

  @Override
  public void assemble(Directive directive) {
    if (cursor.atEnd()) {
      statement.missing(Diagnostic.of(SourceProblem.EXPECTED, "a string between two delimiters"));
      return;
    }
    Bytes code = emitter.begin();
    int first = code.size();
    if (!readString(code)) {
      return;
    }
    if (directive == Directive.FCN) {
      code.add(0);
    } else if (directive == Directive.FCS && code.size() == first) {
      statement.error(statement.since(statement.operandStart()), SourceProblem.EMPTY_FCS);
      return;
    } else if (directive == Directive.FCS) {
      code.set(code.size() - 1, code.get(code.size() - 1) | 0x80);
    } else if (statement.has(Pragma.M80_EXT)
        && cursor.take(',')
        && !numbers.items(FieldKind.DATA_8)) {
      return;
    }
    if (cursor.peek() == ',' && directive == Directive.FCC) {
      statement.endOperand();
      return;
    }
    emitter.end(statement.line());
  }

  private boolean readString(Bytes code) {
    int start = cursor.at();
    int delimiter = cursor.next();
    boolean escapes = statement.has(Pragma.C_ESCAPES);
    int bits = 0;
    while (!cursor.atEnd()) {
      int c = cursor.next();
      bits |= c;
      if (c == delimiter) {
        if (bits >= 0x80) {
          checks.stringWithHighByte(start);
        }
        return true;
      }
      if (c == '\\' && escapes) {
        if (cursor.peek(cursor.peek() == 'x' ? 2 : 0) == Cursor.END) {
          break;
        }
        int backslash = cursor.at() - 1;
        c = escape();
        checks.escape(backslash, c);
      }
      code.add(c);
    }
    cursor.skipRest();
    statement.error(statement.since(start), SourceProblem.UNCLOSED_STRING, (char) delimiter);
    return false;
  }

  /** See docs/reference/directives.md#escapes-the-cescapes-pragma. */
  private int escape() {
    int c = cursor.next();
    if (c >= '0' && c <= '3') {
      int value = c - '0';
      for (int i = 0; i < 2 && Ascii.digit(cursor.peek()) < 8; i++) {
        value = value * 8 + cursor.next() - '0';
      }
      return value;
    }
    if (c == 'x') {
      int high = uncheckedDigit(cursor.next());
      return 16 * high + uncheckedDigit(cursor.next());
    }
    int letter = ESCAPE_LETTERS.indexOf(c);
    return letter < 0 ? '\\' : 7 + letter;
  }

  private static int uncheckedDigit(int c) {
    int value = (byte) c - '0';
    value -= value > 9 ? 7 : 0;
    return value > 15 ? value - 32 : value;
  }
}
