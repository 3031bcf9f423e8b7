package lightwork.asm.pitfalls;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Name;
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
  private record LoneLabel(Name name, TextSpan mark) {}

  private static final String OPERATOR_STARTS = ",+-/\\%&|^!<>";

  private final Statement statement;
  private final Cursor cursor;
  private final LineDiagnostics findings;
  private final List<LoneLabel> mnemonicLabels = new ArrayList<>();

  public TextChecks(Statement statement, LineDiagnostics findings) {
    this.statement = statement;
    this.findings = findings;
    cursor = statement.cursor();
  }

  /** Checks a data list or memory operand, at whose end the cursor stands. */
  public void afterListOrAddress() {
    if (isSplit()) {
      cursor.skip(1);
      TextSpan rest = statement.nextWord();
      cursor.skip(-1);
      findings.pitfall(rest, SourcePitfall.SPLIT_OPERAND, rest.text());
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
    if (isDouble || OPERATOR_STARTS.indexOf(c) >= 0) {
      TextSpan mark =
          TextSpan.of(statement.line(), cursor.at() + 1, cursor.at() + (isDouble ? 3 : 2));
      findings.pitfall(mark, SourcePitfall.OPERAND_IN_COMMENT, mark.text());
    }
  }

  /** Checks a register list or flag letters that end in a comma, at the cursor. */
  public void afterClosingComma() {
    int end = cursor.at();
    cursor.skipBlanks();
    if (!cursor.atEnd() && !cursor.isSpaced()) {
      TextSpan rest = statement.nextWord();
      findings.pitfall(rest, SourcePitfall.SPLIT_OPERAND, rest.text());
    }
    cursor.moveTo(end);
  }

  /** Reports that the blank before the cursor was taken for a register. */
  public void blankAsRegister(String register) {
    findings.pitfall(statement.since(cursor.at() - 1), SourcePitfall.BLANK_AS_REGISTER, register);
  }

  /** Checks an address from {@code start} to the cursor, which has the {@code *} prefix. */
  public void starPrefix(int start) {
    int c = cursor.text()[start + 1];
    if (c == '+' || c == '-') {
      TextSpan mark = statement.since(start);
      findings.pitfall(mark, SourcePitfall.STAR_PREFIX, mark.text());
    }
  }

  /** Checks an escape of {@code cescapes} from {@code start} to the cursor, which gave a byte. */
  public void escape(int start, int value) {
    byte[] text = cursor.text();
    int letter = text[start + 1] & 0xFF;
    if (letter == 'x' && (Ascii.digit(text[start + 2]) | Ascii.digit(text[start + 3])) > 15) {
      TextSpan mark = statement.since(start);
      findings.pitfall(
          mark, SourcePitfall.BAD_HEX_ESCAPE, mark.text(), Text.dollarHex(value & 0xFF, 2));
    } else if (value == '\\' && letter != '\\' && cursor.at() == start + 2) {
      TextSpan mark = statement.since(start);
      Bytes cure = new Bytes().text("\\x").hex(letter, 2);
      findings.pitfall(mark, SourcePitfall.UNKNOWN_ESCAPE, mark.text(), cure);
    }
  }

  /** Checks a label that has bytes above 127. */
  public void labelWithHighByte() {
    TextSpan label = statement.label();
    LookAlike odd = LookAlike.find(label.text());
    if (odd != null) {
      int start = label.start() + odd.start();
      TextSpan mark = TextSpan.of(label.line(), start, start + odd.length());
      findings.pitfall(mark, SourcePitfall.ODD_CHARACTER_IN_LABEL, odd.name(), odd.cure());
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
    findings.pitfall(word, SourcePitfall.ELSE_IF, word.text());
  }

  /** Checks the operand of IFDEF, IFNDEF or IFPRAGMA, which starts at the cursor. */
  public void testedNames() {
    for (int i = 0; !cursor.isBlankOrEnd(i); i++) {
      int c = cursor.peek(i);
      if ((c == '&' || c == ',' || c == ';') && isAssembled()) {
        TextSpan mark = TextSpan.of(statement.line(), cursor.at() + i, cursor.at() + i + 1);
        findings.pitfall(mark, SourcePitfall.ODD_NAME, mark.text());
        return;
      }
    }
  }

  /** Checks a numeric condition that is one term. */
  public void oneTermCondition(int value) {
    int start = statement.operandStart();
    if (cursor.text()[start] == '!' && value != 0 && value != -1 && isAssembled()) {
      findings.pitfall(statement.since(start), SourcePitfall.COMPLEMENT_AS_NOT, ~value, value);
    }
  }

  /** A condition in a skipped macro definition is tested, but is not assembled. */
  private boolean isAssembled() {
    return !statement.isMuted();
  }

  /** Makes the checks that need the whole source. */
  public void finish() {
    for (LoneLabel label : mnemonicLabels) {
      if (!label.name().isMentioned()) {
        findings.pitfall(label.mark(), SourcePitfall.OPCODE_AS_LABEL, label.name());
      }
    }
  }
}
