package lightwork.asm.advice;

import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.TextSpan;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Parser;
import lightwork.text.Ascii;
import lightwork.text.Text;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Recognises the operators, labels and numbers of {@link OtherAssemblers} in a faulty line. */
final class ForeignForms {
  private static final int TIMES_SIGN = 0xD7;
  private static final int DIVISION_SIGN = 0xF7;
  private static final List<String> ANONYMOUS =
      List.of("+", "-", "++", "--", "+++", "---", ":+", ":-", ":++", ":--");

  private final Evidence evidence;
  private final OtherAssemblers others;

  ForeignForms(Evidence evidence) {
    this.evidence = evidence;
    others = evidence.others;
  }

  /** The diagnostic with its true cause, or null if that is no such form. */
  @Nullable Diagnostic explain(Diagnostic plain, TextSpan span, Fields fields) {
    String operand = fields.operand();
    if (plain.is(SourceProblem.DUPLICATE_SYMBOL)) {
      return duplicate(plain, fields.label());
    }
    // 1B is the binary number 1, which is seldom in reach.
    boolean isTooFar = plain.is(SourceProblem.BRANCH_RANGE);
    if (!isTooFar && !OperandAdvice.isMisread(plain)) {
      return null;
    }
    if (span.start() < fields.restStart()) {
      return label(plain, fields);
    }
    if (isNumbered(operand) && fields.goesSomewhere()) {
      return blame(plain, "a numbered local label", "1F", operand);
    }
    if (ANONYMOUS.contains(operand)
        && (fields.goesSomewhere() || fields.afterOperand().isEmpty())) {
      return blame(plain, "an anonymous label", "+", operand);
    }
    if (isTooFar) {
      return null;
    }
    if (fields.operation().equals("=") && (operand.startsWith("=") || operand.startsWith(":"))) {
      return blame(plain, "a kind of EQU", "==", "=" + operand.charAt(0));
    }
    Diagnostic local = macroLocal(plain, operand);
    if (local != null) {
      return local;
    }
    if (operand.startsWith(":") && operand.length() > 1) {
      return blame(plain, "a local label", ".name", operand);
    }
    Diagnostic operator = operator(plain, span, fields);
    if (operator != null) {
      return operator;
    }
    if (plain.is(SourceProblem.BYTE_SELECTOR)) {
      return plain.help(others.form("#>name", "choosing a byte with " + span.text()));
    }
    String lower = Text.lower(operand);
    boolean steps =
        lower.length() > 1
            && "xyus".indexOf(lower.charAt(0)) >= 0
            && "++".startsWith(lower.substring(1));
    return steps ? blame(plain, "an indexed operand", "X+", operand) : number(plain, span, fields);
  }

  /** A message about syntax gives way to the cause; one about a name or a distance stays. */
  private static Diagnostic blame(Diagnostic plain, String spelling, String what) {
    boolean isFixed =
        plain.kind().wording().lead().isEmpty() || plain.is(SourceProblem.BRANCH_RANGE);
    return plain.reworded(
        isFixed ? plain.text() : spelling + " is " + what + " of another assembler");
  }

  private Diagnostic blame(Diagnostic plain, String what, String key, String spelling) {
    return blame(plain, spelling, what).help(others.form(key, spelling));
  }

  private @Nullable Diagnostic duplicate(Diagnostic plain, String label) {
    if (label.startsWith(".") || label.startsWith("_")) {
      return plain.help(others.form(".name", "a local label such as " + label));
    }
    return label.endsWith("$") || label.indexOf('@') >= 0
        ? plain.help("a label does not end a local scope; put an empty line between the two")
        : null;
  }

  private @Nullable Diagnostic label(Diagnostic plain, Fields fields) {
    String label = fields.label();
    String operation = fields.operation();
    Line line = fields.line();
    if (operation.startsWith(":") && line.text(line.start(), line.end()).contains(label + "::")) {
      return blame(plain, "a global label", "name::", label + "::");
    }
    if (line.text()[line.start()] == ':') {
      return operation.isEmpty() || line.text()[line.start() + 1] <= ' '
          ? blame(plain, "an anonymous label", "+", ":")
          : blame(plain, "a local label", ".name", ":" + operation);
    }
    if (!plain.is(SourceProblem.BAD_SYMBOL)) {
      return null;
    }
    if (ANONYMOUS.contains(label)) {
      return blame(plain, "an anonymous label", "+", label);
    }
    if (isNumbered(label + "f") || (label.length() == 2 && label.endsWith("H"))) {
      return blame(plain, "a numbered local label", "1F", label);
    }
    return label.startsWith("!")
        ? blame(plain, "a local label", ".name", label)
        : macroLocal(plain, label);
  }

  private @Nullable Diagnostic macroLocal(Diagnostic plain, String text) {
    int at = Math.max(text.indexOf("\\@"), text.indexOf("\\."));
    return at < 0 ? null : blame(plain, "a label for macros", "\\@", text.substring(at, at + 2));
  }

  /** Whether an operand is digits and F or B, perhaps with {@code ,pcr}. */
  private static boolean isNumbered(String operand) {
    int end = 0;
    while (end < operand.length() && Ascii.isDigit(operand.charAt(end))) {
      end++;
    }
    String rest = Text.lower(operand.substring(end)).replace(",pcr", "");
    return end > 0 && (rest.equals("f") || rest.equals("b"));
  }

  private @Nullable Diagnostic operator(Diagnostic plain, TextSpan span, Fields fields) {
    String operand = fields.operand();
    String upper = Text.upper(operand);
    int start = span.start() - fields.restStart();
    int end = span.end() - fields.restStart();
    for (OtherAssemblers.Row row : others.rows()) {
      for (String spelling :
          row.part() == OtherAssemblers.Part.OPERATORS ? row.spellings() : List.<String>of()) {
        int at = upper.indexOf(spelling, Math.max(0, start - spelling.length()));
        if (at >= 0 && at <= end && isOperator(spelling, operand, at, fields.line())) {
          String written = operand.substring(at, at + spelling.length()).replace("(", "()");
          return blame(plain, written, "an operator").help(row.help(written));
        }
      }
    }
    return null;
  }

  /** In {@code a!Xpos} and {@code slow(}, the letters are more likely part of a name. */
  private boolean isOperator(String spelling, String operand, int at, Line line) {
    if (spelling.endsWith("(")) {
      return at == 0 || !Parser.isNameCharacter(operand.charAt(at - 1));
    }
    if (!spelling.startsWith("!") || !Ascii.isLetter(spelling.charAt(1))) {
      return true;
    }
    int start = at + spelling.length();
    int end = start;
    while (end < operand.length() && Parser.isNameCharacter(operand.charAt(end))) {
      end++;
    }
    return start < operand.length()
        && operand.charAt(start) != ','
        && (!Ascii.isLetter(operand.charAt(start))
            || evidence.symbol(operand.substring(start, end), line) != null);
  }

  private @Nullable Diagnostic number(Diagnostic plain, TextSpan span, Fields fields) {
    String word = span.text();
    String upper = Text.upper(word);
    String before = Text.upper(fields.line().text(fields.restStart(), span.start()));
    if (plain.is(SourceProblem.NO_OPERATOR)) {
      if (upper.equals("H") && before.indexOf('$') >= 0) {
        return blame(plain, "a suffix for numbers", "0H1F", word);
      }
      if (upper.startsWith("'") && before.endsWith("H")) {
        return blame(plain, "a number", "0H1F", "H" + word);
      }
      int sign = word.isEmpty() ? 0 : Utf8.codePoint(word, 0);
      String operator = sign == TIMES_SIGN ? "*" : sign == DIVISION_SIGN ? "/" : "";
      return operator.isEmpty() ? null : plain.help("write " + operator);
    }
    if (!plain.is(SourceProblem.BAD_NUMBER)) {
      return null;
    }
    if (word.equals("$")) {
      return blame(plain, "the present address", "$", word);
    }
    if (upper.startsWith("0H") || upper.startsWith("0O") || upper.startsWith("0Q")) {
      return blame(plain, "a number", upper.startsWith("0H") ? "0H1F" : "0O17", word);
    }
    // 0D and 10D may as well be hexadecimal without the $.
    return upper.endsWith("T")
            || (upper.startsWith("0D") && upper.length() > 2)
            || (upper.endsWith("D") && upper.length() > 2)
        ? plain.help(others.form("0D10", "a decimal number such as " + word))
        : null;
  }
}
