package lightwork.asm.source;

import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.TextSpan;
import lightwork.diag.Diagnostic;
import lightwork.diag.Kind;
import lightwork.diag.SourceProblem;
import lightwork.text.Ascii;
import lightwork.text.Cursor;
import lightwork.text.Text;
import lightwork.text.Words;
import org.teavm.interop.StaticInit;

/** The fields of the line being read; see docs/reference/source-format.md#the-fields-of-a-line. */
public final class Statement {
  /** What a line is before its operation is looked up. */
  @StaticInit
  public enum Shape {
    BLANK,
    /** A comment that is left out of a macro's body. */
    COMMENT,
    FIELDS
  }

  private static final int NONE = -1;

  private final Cursor cursor = new Cursor();
  private final LineDiagnostics diagnostics;

  @SuppressWarnings("NullAway.Init") // Nothing asks before the first split.
  private Line line;

  private int labelStart;
  private int labelEnd;
  private int operationStart;
  private int operationEnd;
  private int operandStart;
  private boolean passesOverMacros;
  private boolean labelTaken;
  private boolean failed;
  private boolean muted;

  public Statement(LineDiagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Finds the fields of a new line, and leaves the cursor at its operand. */
  public Shape split(Line next, boolean assembling) {
    line = next;
    labelStart = NONE;
    operationStart = operationEnd = NONE;
    passesOverMacros = labelTaken = failed = false;
    byte[] text = next.text();
    int end = next.end();
    int columnOne = next.start();
    boolean spaced = next.has(Pragma.NEW_SOURCE);
    cursor.reset(text, columnOne, end, spaced);
    if (columnOne < end && Ascii.isDigit(text[columnOne]) && !spaced) {
      skipLineNumber(assembling);
      columnOne = cursor.at();
    }
    int start = Words.afterBlanks(text, columnOne, end);
    if (start == end) {
      cursor.moveTo(end);
      return Shape.BLANK;
    }
    if (start == columnOne && isCommentCharacter(text[start])) {
      return Shape.COMMENT;
    }
    int at = Words.afterLabel(text, start, end);
    if (start == columnOne || (at < end && text[at] > ' ')) {
      if (isCommentCharacter(text[start])) {
        cursor.moveTo(at);
        return Shape.COMMENT;
      }
      labelStart = start;
      labelEnd = at;
      start = Words.afterBlanks(text, at < end && text[at] == ':' ? at + 1 : at, end);
      at = start < end && text[start] == '=' ? start + 1 : Words.afterWord(text, start, end);
    }
    takeOperation(text, start, at);
    operandStart = Words.afterBlanks(text, at, end);
    cursor.moveTo(operandStart);
    return Shape.FIELDS;
  }

  private void skipLineNumber(boolean assembling) {
    int digits = 1;
    while (Ascii.isDigit(cursor.peek(digits))) {
      digits++;
    }
    if (Ascii.isBlank(cursor.peek(digits))) {
      cursor.skip(digits + 1);
    } else if (assembling && cursor.peek(digits) == Cursor.END) {
      cursor.skipRest();
    }
  }

  private void takeOperation(byte[] text, int start, int end) {
    if (end - start >= 2 && text[start] == '?' && text[start + 1] == '?') {
      passesOverMacros = true;
      if (start + 2 < cursor.end()) {
        operationStart = start + 2;
        operationEnd = end;
      }
    } else if (start < end) {
      operationStart = start;
      operationEnd = end;
    }
  }

  public static boolean isCommentCharacter(int c) {
    return c == '*' || c == ';' || c == '#';
  }

  public Line line() {
    return line;
  }

  public Cursor cursor() {
    return cursor;
  }

  public boolean has(Pragma pragma) {
    return line().has(pragma);
  }

  /** Whether there is a label that can be a name, as {@code !} cannot. */
  public boolean hasLabel() {
    return labelStart != NONE && !isBranchPoint();
  }

  public boolean isBranchPoint() {
    return labelStart != NONE && labelEnd == labelStart + 1 && cursor.text()[labelStart] == '!';
  }

  public int labelStart() {
    return labelStart;
  }

  public int labelEnd() {
    return labelEnd;
  }

  public TextSpan label() {
    return TextSpan.of(line(), labelStart, labelEnd);
  }

  /** Says that the operation gives the label another meaning than the line's address. */
  public void takeLabel() {
    labelTaken = true;
  }

  public boolean isLabelTaken() {
    return labelTaken;
  }

  public boolean hasOperation() {
    return operationStart != NONE;
  }

  /** Says that what stands in the place of the operation is a comment. */
  public void dropOperation() {
    operationStart = NONE;
  }

  public int operationStart() {
    return operationStart;
  }

  public int operationEnd() {
    return operationEnd;
  }

  public TextSpan operation() {
    return TextSpan.of(line(), operationStart, operationEnd);
  }

  /** Whether {@code ??} stands before the operation. */
  public boolean passesOverMacros() {
    return passesOverMacros;
  }

  public int operandStart() {
    return operandStart;
  }

  /** The text from a position up to the cursor. */
  public TextSpan since(int start) {
    return TextSpan.of(line(), start, cursor.at());
  }

  /** The text from the cursor to the next blank. */
  public TextSpan nextWord() {
    int length = 0;
    while (!cursor.isBlankOrEnd(length)) {
      length++;
    }
    return TextSpan.of(line(), cursor.at(), cursor.at() + length);
  }

  /** Says that the operation takes no operand, so that in the default format a comment follows. */
  public void noOperand() {
    if (!cursor.isSpaced()) {
      cursor.skipRest();
    }
  }

  /**
   * Requires that only a comment is left; see
   * docs/reference/source-format.md#where-the-operand-ends.
   */
  public void endOperand() {
    if (cursor.isSpaced() || !cursor.atBlankOrEnd()) {
      requireComment();
    }
  }

  private void requireComment() {
    cursor.skipGap();
    int c = cursor.peek();
    if (!cursor.isSpaced() || !(c == Cursor.END || c == ';' || c == '#')) {
      TextSpan rest = nextWord();
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.LEFTOVER_TEXT, rest.text());
      if (cursor.isSpaced()) {
        diagnostic = diagnostic.help("under newsource, a comment must start with ;");
      } else if (c == ';') {
        diagnostic = diagnostic.help("put a blank before the comment, or write pragma newsource");
      }
      error(rest, diagnostic);
    }
  }

  /** Takes a character, or reports that it is missing. */
  public boolean expect(char c) {
    boolean found = cursor.takeSpaced(c);
    if (!found) {
      missing(Diagnostic.of(SourceProblem.EXPECTED, c == ',' ? "a comma" : String.valueOf(c)));
    }
    return found;
  }

  /** Reports that something is missing at the cursor, or the blank that is the likelier cause. */
  public void missing(Diagnostic diagnostic) {
    int blanks = 0;
    while (Ascii.isBlank(cursor.peek(blanks))) {
      blanks++;
    }
    int after = cursor.peek(blanks);
    if (blanks > 0 && after != Cursor.END && after != ';' && !cursor.isSpaced()) {
      int code = diagnostic.kind().wording().code();
      TextSpan blank = TextSpan.of(line(), cursor.at(), cursor.at() + 1);
      error(blank, Diagnostic.of(SourceProblem.BLANK_IN_OPERAND).withCode(code));
    } else {
      error(nextWord(), diagnostic);
    }
  }

  /** Reports an error at the operation, whose name is the first argument of the text. */
  public void refuse(Kind kind, Object... more) {
    Object[] arguments = new Object[more.length + 1];
    arguments[0] = Text.upper(operation().text());
    System.arraycopy(more, 0, arguments, 1, more.length);
    error(operation(), Diagnostic.of(kind, arguments));
  }

  public void error(TextSpan span, Kind kind, Object... arguments) {
    error(span, Diagnostic.of(kind, arguments));
  }

  public void error(TextSpan span, Diagnostic diagnostic) {
    failed = true;
    if (!muted) {
      diagnostics.error(span, diagnostic);
    }
  }

  public boolean hasFailed() {
    return failed;
  }

  public boolean isMuted() {
    return muted;
  }

  /** While this is on, errors are not reported, although the statement fails. */
  public void mute(boolean on) {
    muted = on;
  }
}
