package lightwork.asm.advice;

import lightwork.asm.program.Line;
import lightwork.asm.source.Statement;
import lightwork.text.Ascii;
import lightwork.text.Text;

/**
 * The fields of a line, read once more.
 *
 * @param label empty if there is none, like the operation
 * @param rest the operand and any comment
 * @param restStart where that is in the line's array
 */
record Fields(Line line, String label, String operation, String rest, int restStart) {
  static Fields of(Statement splitter, Line line) {
    if (splitter.split(line, true) != Statement.Shape.FIELDS) {
      return new Fields(line, "", "", "", line.end());
    }
    return new Fields(
        line,
        splitter.hasLabel() ? splitter.label().text() : "",
        splitter.hasOperation() ? splitter.operation().text() : "",
        line.text(splitter.operandStart(), line.end()),
        splitter.operandStart());
  }

  /** The first word after the operation. */
  String operand() {
    return wordAt(rest, 0);
  }

  /** What follows that word and the blanks after it. */
  String afterOperand() {
    return rest.substring(operand().length()).trim();
  }

  /** The text from an index to the next blank. */
  static String wordAt(String text, int start) {
    int end = start;
    while (end < text.length() && !Ascii.isBlank(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }

  /** Whether the operation is one whose operand is a place in the code. */
  boolean goesSomewhere() {
    String lower = Text.lower(operation);
    return lower.startsWith("lb")
        || lower.startsWith("j")
        || (lower.startsWith("b") && lower.length() == 3)
        || Text.lower(operand()).endsWith(",pcr");
  }
}
