package lightwork.asm.pitfalls;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Name;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.NamedWarning;
import lightwork.diag.SourcePitfall;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Cursor;
import lightwork.text.LookAlike;
import lightwork.text.Text;

/**
 * Checks the statement being read; see
 * docs/reference/warnings.md#text-that-is-not-read-as-it-looks.
 */
public final class TextChecks {
  private record LoneLabel(Name name, TextSpan span) {}

  private static final String OPERATOR_STARTS = ",+-/\\%&|^!<>";

  private final Statement statement;
  private final Cursor cursor;
  private final LineDiagnostics diagnostics;
  private final List<LoneLabel> mnemonicLabels = new ArrayList<>();
  private final List<TextSpan> afterLoneItems = new ArrayList<>();
  private final List<TextSpan> afterExpressions = new ArrayList<>();
  private final List<TextSpan> offsetRegisters = new ArrayList<>();

  public TextChecks(Statement statement, LineDiagnostics diagnostics) {
    this.statement = statement;
    this.diagnostics = diagnostics;
    cursor = statement.cursor();
  }

  /** Checks a data list or memory operand, at whose end the cursor stands. */
  public void afterListOrAddress() {
    if (isSplit()) {
      afterLoneItems.add(wordAfterBlank());
      cursor.skipRest();
    }
  }

  private boolean isSplit() {
    return cursor.peek(1) == ','
        && cursor.peek() == ' '
        && !cursor.isBlankOrEnd(2)
        && !cursor.isSpaced()
        && cursor.since(statement.operandStart()).indexOf(',') < 0;
  }

  /** Checks an operand that ends in an expression, at the cursor. */
  public void afterExpression() {
    int c = cursor.peek(1);
    if (c <= ' ' || c == ';' || cursor.peek() != ' ' || cursor.isSpaced()) {
      return;
    }
    boolean isDouble = (c == '=' || c == ':') && cursor.peek(2) == c;
    if ((isDouble || OPERATOR_STARTS.indexOf(c) >= 0)
        && diagnostics.wants(NamedWarning.OPERAND_IN_COMMENT)) {
      afterExpressions.add(wordAfterBlank());
    }
  }

  private TextSpan wordAfterBlank() {
    cursor.skip(1);
    TextSpan word = statement.nextWord();
    cursor.skip(-1);
    return word;
  }

  /** Checks a register list or flag letters that end in a comma, at the cursor. */
  public void afterClosingComma() {
    int end = cursor.at();
    cursor.skipBlanks();
    if (!cursor.atEnd() && !cursor.isSpaced()) {
      TextSpan rest = statement.nextWord();
      diagnostics.pitfall(rest, SourcePitfall.SPLIT_OPERAND, rest.text());
    }
    cursor.moveTo(end);
  }

  /** Reports that the blank before the cursor was taken for a register. */
  public void blankAsRegister(String register) {
    diagnostics.pitfall(
        statement.since(cursor.at() - 1), SourcePitfall.BLANK_AS_REGISTER, register);
  }

  /** Checks an address from {@code start} to the cursor, which has the {@code *} prefix. */
  public void starPrefix(int start) {
    int c = cursor.text()[start + 1];
    if (c == '+' || c == '-') {
      TextSpan span = statement.since(start);
      diagnostics.pitfall(span, SourcePitfall.STAR_PREFIX, span.text());
    }
  }

  /** Checks an escape of {@code cescapes} from {@code start} to the cursor, which gave a byte. */
  public void escape(int start, int value) {
    byte[] text = cursor.text();
    int letter = text[start + 1] & 0xFF;
    if (letter == 'x' && (Ascii.digit(text[start + 2]) | Ascii.digit(text[start + 3])) > 15) {
      TextSpan span = statement.since(start);
      diagnostics.pitfall(
          span, SourcePitfall.BAD_HEX_ESCAPE, span.text(), Text.dollarHex(value & 0xFF, 2));
    } else if (value == '\\' && letter != '\\' && cursor.at() == start + 2) {
      TextSpan span = statement.since(start);
      Bytes cure = new Bytes().text("\\x").hex(letter, 2);
      diagnostics.pitfall(span, SourcePitfall.UNKNOWN_ESCAPE, span.text(), cure);
    }
  }

  /** Checks a label that has bytes above 127. */
  public void labelWithHighByte() {
    TextSpan label = statement.label();
    LookAlike odd = LookAlike.find(label.text());
    if (odd != null) {
      int start = label.start() + odd.start();
      TextSpan span = TextSpan.of(label.line(), start, start + odd.length());
      diagnostics.pitfall(span, SourcePitfall.ODD_CHARACTER_IN_LABEL, odd.name(), odd.cure());
    }
  }

  /** Checks a string from {@code start} to the cursor that has bytes above 127. */
  public void stringWithHighByte(int start) {
    LookAlike odd = LookAlike.findInUtf8(cursor.since(start + 1));
    if (odd != null) {
      int first = start + 1 + odd.start();
      TextSpan span = TextSpan.of(statement.line(), first, first + odd.length());
      diagnostics.pitfall(
          span, SourcePitfall.ODD_CHARACTER_IN_STRING, odd.name(), odd.length(), odd.cure());
    }
  }

  /** Notes that the letter before the cursor is an offset register that only the 6309 has. */
  public void offsetRegisterOf6309() {
    offsetRegisters.add(statement.since(cursor.at() - 1));
  }

  /** Checks an instruction of the {@code 6309conv} pragma. */
  public void convenience(String mnemonic) {
    if (mnemonic.startsWith("neg") && !mnemonic.equals("negq")) {
      diagnostics.pitfall(
          statement.operation(), SourcePitfall.DOES_NOT_NEGATE, mnemonic.substring(3));
    } else if (statement.has(Pragma.CPU_6809)) {
      diagnostics.pitfall(statement.operation(), SourcePitfall.MAKES_6309_CODE, mnemonic);
    }
  }

  /** Notes a label with no operation that is the name of an inherent instruction. */
  public void mnemonicAsLabel(Name name) {
    int end = statement.labelEnd();
    if (end == cursor.end() || cursor.text()[end] != ':') {
      mnemonicLabels.add(new LoneLabel(name, statement.label()));
    }
  }

  /** Reports the conditional directive that is the next word after an ELSE. */
  public void conditionAfterElse() {
    TextSpan word = statement.nextWord();
    diagnostics.pitfall(word, SourcePitfall.ELSE_IF, word.text());
  }

  /** Checks the operand of IFDEF, IFNDEF or IFPRAGMA, which starts at the cursor. */
  public void testedNames() {
    for (int i = 0; !cursor.isBlankOrEnd(i); i++) {
      int c = cursor.peek(i);
      if ((c == '&' || c == ',' || c == ';') && isAssembled()) {
        TextSpan span = TextSpan.of(statement.line(), cursor.at() + i, cursor.at() + i + 1);
        diagnostics.pitfall(span, SourcePitfall.ODD_NAME, span.text());
        return;
      }
    }
  }

  /** Checks a numeric condition that is one term. */
  public void oneTermCondition(int value) {
    int start = statement.operandStart();
    if (cursor.text()[start] == '!' && value != 0 && value != -1 && isAssembled()) {
      diagnostics.pitfall(statement.since(start), SourcePitfall.COMPLEMENT_AS_NOT, ~value, value);
    }
  }

  /** A condition in a skipped macro definition is tested, but is not assembled. */
  private boolean isAssembled() {
    return !statement.isMuted();
  }

  /** Makes the checks that need the whole source, given the array that holds its bytes. */
  public void finish(Symbols symbols, Bytes code) {
    for (TextSpan span : offsetRegisters) {
      if (symbols.table().find(symbols.names().of(span.text()), span.line()) != null) {
        diagnostics.pitfall(span, SourcePitfall.REGISTER_WINS, span.text());
      }
    }
    if (afterLoneItems.size() + afterExpressions.size() > 0) {
      CommentChecks comments = new CommentChecks(diagnostics, symbols, code);
      afterLoneItems.forEach(comments::afterLoneItem);
      afterExpressions.forEach(comments::afterExpression);
    }
    for (LoneLabel label : mnemonicLabels) {
      if (!label.name().isMentioned()) {
        diagnostics.pitfall(label.span(), SourcePitfall.OPCODE_AS_LABEL, label.name());
      }
    }
  }
}
