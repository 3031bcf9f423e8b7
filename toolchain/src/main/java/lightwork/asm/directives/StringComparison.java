package lightwork.asm.directives;

import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.text.Cursor;
import lightwork.text.LeadingNumber;
import lightwork.text.Text;

/** The operands of IFSTR, IFC and IFNC; see docs/reference/macros.md#ifstr. */
final class StringComparison {
  private StringComparison() {}

  static boolean areSame(Cursor cursor) {
    return operand(cursor).equals(operand(cursor));
  }

  /** Tests an IFSTR, which counts as true if its operator is at fault. */
  static boolean holds(Statement statement) {
    Cursor cursor = statement.cursor();
    String written = operand(cursor);
    String word = Text.lower(written);
    boolean ignoresCase = word.startsWith("i");
    String test = word.substring(ignoresCase ? 1 : 0);
    boolean isPrefix = test.startsWith("p");
    boolean isPartial = isPrefix || test.startsWith("s");
    String relation = test.substring(isPartial ? 1 : 0);
    TextSpan span = statement.since(statement.operandStart());
    if (!relation.equals("eq") && !relation.equals("ne")) {
      statement.error(span, SourceProblem.UNKNOWN_COMPARISON, written);
      return true;
    }
    if (cursor.atBlankOrEnd()) {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.NOTHING_TO_COMPARE);
      statement.error(
          span, cursor.atEnd() ? diagnostic : diagnostic.help("a blank ends the operands"));
      return true;
    }
    int length = isPartial ? LeadingNumber.decimal(operand(cursor), 0).limited() : -1;
    String first = part(operand(cursor), length, isPrefix);
    String second = part(operand(cursor), length, isPrefix);
    boolean same =
        ignoresCase ? Text.lower(first).equals(Text.lower(second)) : first.equals(second);
    return same == relation.equals("eq");
  }

  private static String operand(Cursor cursor) {
    String text = cursor.quotedOrWord(',');
    cursor.take(',');
    return text;
  }

  private static String part(String text, int length, boolean fromStart) {
    if (length < 0 || length >= text.length()) {
      return text;
    }
    return fromStart ? text.substring(0, length) : text.substring(text.length() - length);
  }
}
