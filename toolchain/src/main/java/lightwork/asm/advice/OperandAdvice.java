package lightwork.asm.advice;

import java.util.List;
import lightwork.asm.directives.Directive;
import lightwork.asm.program.Line;
import lightwork.asm.program.Macro;
import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourcePitfall;
import lightwork.diag.SourceProblem;
import lightwork.text.Ascii;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Explains operands that are not what they look like: strings, blanks and macro arguments. */
final class OperandAdvice {
  private final Evidence evidence;

  OperandAdvice(Evidence evidence) {
    this.evidence = evidence;
  }

  /** The diagnostic with its true cause, or null if that is none of these. */
  @Nullable Diagnostic explain(Diagnostic plain, TextSpan span, Fields fields) {
    boolean isMisread = isMisread(plain);
    boolean isTooBig = plain.is(SourcePitfall.TRUNCATED_BYTE) || plain.is(SourceProblem.BYTE_RANGE);
    Directive directive = evidence.directive(fields.operation());
    if (directive != null
        && directive.family() == Directive.Family.NUMBERS
        && (isMisread || isTooBig)) {
      String string = stringAt(fields.rest(), span.start() - fields.restStart());
      if (string != null) {
        return stringAsNumber(plain, string, fields);
      }
    }
    if (isTooBig
        && span.text().length() == 3
        && span.text().startsWith("\"")
        && span.text().endsWith("\"")) {
      String cure = "\" takes two characters; for one, write '" + span.text().charAt(1);
      return plain.isError() ? plain.reworded(plain.text()).help(cure) : plain.reworded(cure);
    }
    if (directive != null && directive.family() == Directive.Family.STRINGS) {
      Diagnostic better = afterString(plain, span, fields, directive);
      if (better != null) {
        return better;
      }
    }
    return isMisread || plain.is(SourceProblem.DUPLICATE_SYMBOL) ? argument(plain, span) : null;
  }

  /** Whether a diagnostic is one that text of another language would draw. */
  static boolean isMisread(Diagnostic diagnostic) {
    return diagnostic.isError()
        && (SourceProblem.concernsSpelling(diagnostic.kind().wording().code())
            || diagnostic.is(SourceProblem.UNDEFINED_SYMBOL)
            || diagnostic.is(SourceProblem.NOT_KNOWN_YET)
            || diagnostic.is(SourceProblem.NO_BRANCH_POINT));
  }

  /** The item of a list that is written as a string and reaches an index, or null. */
  private static @Nullable String stringAt(String list, int index) {
    for (int start = 0; start <= index && start < list.length(); start++) {
      char quote = list.charAt(start);
      if ((start == 0 || list.charAt(start - 1) == ',') && "\"'/".indexOf(quote) >= 0) {
        int end = list.indexOf(quote, start + 1) + 1;
        boolean isClosed =
            end > 0 && (end == list.length() || ",; \t".indexOf(list.charAt(end)) >= 0);
        if (isClosed && index <= end && (quote != '\'' || end - start > 3)) {
          return list.substring(start, end);
        }
      }
    }
    return null;
  }

  private static Diagnostic stringAsNumber(Diagnostic plain, String string, Fields fields) {
    String fact = "a string needs FCC, as " + Text.upper(fields.operation()) + " takes numbers";
    boolean isAlone = fields.rest().startsWith(string) && !fields.rest().startsWith(string + ",");
    String cure = "write FCC " + string + (isAlone ? "" : " on a line of its own");
    if (!plain.isError()) {
      return plain.reworded(fact + "; " + cure);
    }
    return plain.is(SourceProblem.UNDEFINED_SYMBOL) || plain.is(SourceProblem.NO_BRANCH_POINT)
        ? plain.reworded(plain.text()).help(fact + "; " + cure)
        : plain.reworded(fact).help(cure);
  }

  private @Nullable Diagnostic afterString(
      Diagnostic plain, TextSpan span, Fields fields, Directive directive) {
    String operand = fields.operand();
    boolean isLeftOver = plain.is(SourceProblem.LEFTOVER_TEXT);
    if (operand.isEmpty() || !(isLeftOver || plain.is(SourceProblem.UNCLOSED_STRING))) {
      return null;
    }
    char first = operand.charAt(0);
    int comma = operand.indexOf(',');
    if (Ascii.isDigit(first)
        && comma > 0
        && comma + 1 < operand.length()
        && Ascii.isLetter(operand.charAt(comma + 1))) {
      return plain
          .reworded(plain.text())
          .help(evidence.others.form("5,HELLO", "a count before the text"));
    }
    if (first == '$' || Ascii.isDigit(first)) {
      return plain.help("numbers need an FCB line of their own");
    }
    if (!isLeftOver || !span.text().startsWith(",")) {
      return null;
    }
    Line line = fields.line();
    boolean areNumbers =
        directive == Directive.FCC
            && span.text().indexOf('"') < 0
            && span.text().indexOf(first) < 0
            && evidence.rereader.readsAsOperands(line, span.start());
    return plain.help(
        areNumbers
            ? "pragma m80ext allows a list of bytes after the string"
            : "give each string a line of its own, and numbers an FCB line");
  }

  /** Explains text that a macro's body got from {@code \0}, or lacks for want of an argument. */
  private @Nullable Diagnostic argument(Diagnostic plain, TextSpan span) {
    Line line = span.line();
    Macro macro = line.origin().macro();
    Line call = line.origin().caller();
    if (macro == null || call == null) {
      return null;
    }
    Line body = macro.line(line.index()).line();
    String text = body.text(body.start(), body.end());
    if ((text.contains("\\0") || text.contains("{0}")) && span.text().contains(macro.name())) {
      return plain
          .reworded(plain.text())
          .help("\\0 is the macro's name; its arguments start at \\1");
    }
    if (!plain.is(SourceProblem.MISSING_TERM) && !plain.is(SourceProblem.BLANK_IN_OPERAND)) {
      return null;
    }
    Fields fields = evidence.fields(call);
    List<String> arguments = Text.split(fields.operand(), ",");
    String used = evidence.fields(body).operand();
    for (int number = 1; number <= 9; number++) {
      if ((used.contains("\\" + number) || used.contains("{" + number + "}"))
          && (number > arguments.size() || arguments.get(number - 1).isEmpty())) {
        Diagnostic named = plain.reworded("the call gives no argument " + number);
        return fields.operand().endsWith(",") && !fields.afterOperand().isEmpty()
            ? named.help("a blank ends the arguments; remove the one after the comma")
            : named;
      }
    }
    return null;
  }

  /** Removing a blank is the cure only if what follows it is more of the operand. */
  Diagnostic blank(Diagnostic plain, TextSpan span) {
    Line line = span.line();
    int start = span.start();
    while (Ascii.isBlank(line.text()[start])) {
      start++;
    }
    // A last word that nearly touches the operand is part of it, even if it is misspelled.
    String next = line.text(start, line.end());
    boolean isLastWord =
        start - span.start() <= 2
            && line.text()[span.start()] == ' '
            && !Statement.isCommentCharacter(next.charAt(0))
            && Fields.wordAt(next, 0).equals(next.trim());
    boolean goesOn = isLastWord || evidence.rereader.continuesOperand(line, start);
    return goesOn
        ? plain.help(
            "remove the blank, or write pragma newsource, under which all comments need a ;")
        : plain.reworded("the operand is not complete, and what follows the blank is a comment");
  }
}
