package lightwork.testing;

import lightwork.asm.extension.Excerpt;
import lightwork.asm.extension.ExtensionHost;
import lightwork.diag.Diagnostic;
import lightwork.diag.Kind;
import lightwork.diag.TestProblem;
import lightwork.expr.Parser;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Cursor;

/** The words, marks and strings of a test directive's operand. Only its first error is reported. */
final class OperandSyntax {
  /** The letters after a backslash, and the bytes that they stand for. */
  static final String ESCAPES = "rnt0\\\"";

  static final String ESCAPED = "\r\n\t\0\\\"";

  final ExtensionHost assembler;
  final Cursor cursor;
  private final String form;
  private boolean hasFailed;

  /** Starts at the operand, which should have a form such as {@code each NAME,FROM,TO}. */
  OperandSyntax(ExtensionHost assembler, String form) {
    this.assembler = assembler;
    this.form = form;
    cursor = assembler.operand();
  }

  boolean hasFailed() {
    return hasFailed;
  }

  /** Reports an error in the text from a position to the cursor. */
  void error(int start, Kind kind, Object... arguments) {
    error(assembler.excerpt(start, cursor.at()), Diagnostic.of(kind, arguments));
  }

  void error(Excerpt at, Diagnostic diagnostic) {
    if (!hasFailed) {
      assembler.error(at, diagnostic);
    }
    hasFailed = true;
  }

  /** Takes over an error that has been reported. */
  void noteFailure() {
    hasFailed = true;
  }

  void missing(String what) {
    error(next(), TestProblem.TEST_SYNTAX, what, form);
  }

  /** Passes over blanks, and gives the position of what follows. */
  int next() {
    cursor.skipBlanks();
    return cursor.at();
  }

  boolean atEnd() {
    cursor.skipBlanks();
    return cursor.atEnd() || cursor.peek() == ';';
  }

  boolean take(char c) {
    return !hasFailed && cursor.takeSpaced(c);
  }

  void expect(char c) {
    if (!take(c)) {
      missing(c == ',' ? "a comma" : String.valueOf(c));
    }
  }

  /** Requires that only a comment is left. */
  void finish() {
    int start = next();
    if (!atEnd()) {
      cursor.skipWord();
      error(start, TestProblem.TEST_LEFTOVER, cursor.since(start));
    }
  }

  /** Takes a name, which may be empty. */
  String name() {
    int start = next();
    while (Parser.isNameCharacter(cursor.peek())) {
      cursor.skip(1);
    }
    return cursor.since(start);
  }

  /** Takes a word, given in lower case, and an opening bracket, if both come next. */
  boolean takeIndexed(String word) {
    int start = next();
    if (cursor.takeText(word) && cursor.takeSpaced('[')) {
      return true;
    }
    cursor.moveTo(start);
    return false;
  }

  boolean atString() {
    cursor.skipBlanks();
    return cursor.peek() == '"';
  }

  /** Takes the string at the cursor. In a name, a backslash before any but a quote is itself. */
  Bytes string(boolean isName) {
    int start = cursor.at();
    cursor.skip(1);
    Bytes bytes = new Bytes();
    while (!cursor.take('"')) {
      if (cursor.atEnd()) {
        error(start, TestProblem.UNENDED_TEST_STRING);
        break;
      }
      int c = cursor.next();
      bytes.add(c == '\\' && (!isName || cursor.peek() == '"') ? escape() : c);
    }
    return bytes;
  }

  private int escape() {
    int start = cursor.at() - 1;
    int letter = cursor.atEnd() ? ' ' : cursor.next();
    int high = Ascii.digit(cursor.peek());
    int low = Ascii.digit(cursor.peek(1));
    if (letter == 'x' && high < 16 && low < 16) {
      cursor.skip(2);
      return 16 * high + low;
    }
    int index = ESCAPES.indexOf(letter);
    if (index < 0) {
      error(start, TestProblem.BAD_STRING_ESCAPE, cursor.since(start));
    }
    return index < 0 ? 0 : ESCAPED.charAt(index);
  }
}
