package lightwork.testing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lightwork.expr.Operation;
import lightwork.expr.Operator;
import lightwork.expr.Value;
import lightwork.text.Bytes;
import lightwork.text.Text;

/** Says why a check failed, in lines. */
final class Explanations {
  private static final int SHOWN_BYTES = 64;
  private static final int BYTES_BEFORE = 16;

  private Explanations() {}

  /** The terms that were worked out, and the sides of the comparison that did not hold. */
  static List<String> ofCondition(Value condition, RunningCase run) {
    Value failed = condition;
    while (failed instanceof Operation both && both.operator() == Operator.AND) {
      failed = Formula.of(both.left()).value(run) == 0 ? both.left() : both.right();
    }
    Set<String> lines = new LinkedHashSet<>();
    for (Reading term : Expressions.terms(condition)) {
      if (!(term instanceof Reading.Variable)) {
        Integer value = run.tryToRead(term);
        String text = value == null ? "unset" : number(value, term.bits(), term.bits() == 32);
        lines.add(term.text() + " is " + text);
      }
      if (term instanceof Reading.RegisterBits register
          && Expressions.terms(failed).contains(term)) {
        run.suspects.add(register);
      }
    }
    if (failed instanceof Operation comparison
        && isComparison(comparison)
        && (comparison.left() instanceof Operation || comparison.right() instanceof Operation)) {
      boolean isUnsigned = Expressions.isUnsigned(comparison);
      String left = number(Formula.of(comparison.left()).value(run), 0, isUnsigned);
      String right = number(Formula.of(comparison.right()).value(run), 0, isUnsigned);
      lines.add("the left side is " + left + ", and the right side " + right);
    }
    return new ArrayList<>(lines);
  }

  static boolean isComparison(Value value) {
    return value instanceof Operation operation
        && operation.operator().shiftsOrCompares()
        && operation.operator() != Operator.SHIFT_LEFT
        && operation.operator() != Operator.SHIFT_RIGHT;
  }

  private static String number(int value, int bits, boolean isUnsigned) {
    long number = isUnsigned ? value & 0xFFFFFFFFL : value;
    if (bits == 1 || number < (bits == 0 ? 10 : 0)) {
      return Long.toString(number);
    }
    int digits = bits > 0 ? bits / 4 : number > 255 ? 4 : 2;
    return number + " (" + Text.dollarHex(value, digits) + ")";
  }

  static List<String> ofKept(Reading.RegisterBits[] registers, RunningCase run) {
    List<String> lines = new ArrayList<>();
    for (Reading.RegisterBits register : registers) {
      if (register.value(run) != register.kept(run)) {
        String was = number(register.kept(run), register.bits(), true);
        String now = number(register.value(run), register.bits(), true);
        run.suspects.add(register);
        lines.add(register.text() + " was " + was + ", and is now " + now);
      }
    }
    return lines;
  }

  /** Shows two blocks near the offset of their first difference, which is -1 if they have none. */
  static List<String> ofBlocks(Bytes left, Bytes right, int difference) {
    int from = difference < SHOWN_BYTES ? 0 : difference - BYTES_BEFORE;
    if (difference < 0) {
      return List.of("both sides are " + shown(left, from, isText(left)));
    }
    boolean asText = isText(right) || isText(left);
    return List.of(
        "the left side is  " + shown(left, from, asText),
        "the right side is " + shown(right, from, asText),
        "they first differ at offset " + difference);
  }

  private static boolean isText(Bytes bytes) {
    int letters = 0;
    for (int i = 0; i < bytes.size(); i++) {
      int c = bytes.get(i);
      letters += (c >= ' ' && c < 0x7F) || c == '\n' || c == '\r' ? 1 : 0;
    }
    return letters > 0 && letters >= bytes.size() - 1;
  }

  private static String shown(Bytes bytes, int from, boolean asText) {
    Bytes out = new Bytes().text(from > 0 ? "..." : "").add(asText ? '"' : '[');
    int end = Math.min(bytes.size(), from + SHOWN_BYTES);
    for (int i = from; i < end; i++) {
      int c = bytes.get(i);
      int escape = OperandSyntax.ESCAPED.indexOf(c);
      if (!asText) {
        out.text(i > from ? ",$" : "$").hex(c, 2);
      } else if (escape >= 0) {
        out.add('\\').add(OperandSyntax.ESCAPES.charAt(escape));
      } else if (c < ' ' || c >= 0x7F) {
        out.text("\\x").hex(c, 2);
      } else {
        out.add(c);
      }
    }
    out.add(asText ? '"' : ']').text(end < bytes.size() ? "..." : "");
    return out + " (" + Text.count(bytes.size(), "byte") + ")";
  }
}
