package lightwork.asm.directives;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.TextSpan;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.AssertProblem;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Parser;
import lightwork.expr.Value;
import lightwork.text.Cursor;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An ASSERT line that waits for the final addresses; see
 * docs/reference/conditionals-and-includes.md#assert.
 *
 * <p>The parser folds what it can, and a failure must show what was folded. So each symbol is kept
 * as an operand of its own, and the text is read again once they are all final.
 */
public final class Assertion {
  private static final int MOST_PARTS = 12;
  private static final List<String> JOINERS =
      List.of("<", ">", "<=", ">=", "==", "!=", "<>", "&&", "||");

  private final TextSpan condition;
  private final String text;
  private final Map<String, Operand> terms;
  private final Cursor cursor = new Cursor();
  private final Parser parser = new Parser(cursor, new FinalTerms());

  /**
   * Makes an assertion.
   *
   * @param text what a failure says; empty if the line gives nothing
   * @param terms the symbols and the likes of {@code *} in the condition, by their spelling
   */
  Assertion(TextSpan condition, String text, Map<String, Operand> terms) {
    this.condition = condition;
    this.text = text;
    this.terms = terms;
  }

  /** Reports an error unless the condition is a number other than 0. */
  public void check(Symbols symbols, LineDiagnostics diagnostics) {
    terms.values().forEach(symbols.operands()::refresh);
    Value value = valueOf(condition.start(), condition.end(), symbols);
    if (value == null) { // The text was sound when it was read, so only a divisor can be at fault.
      diagnostics.error(condition, SourceProblem.DIVISION_BY_ZERO);
    } else if (!(value instanceof Constant constant)) {
      String cause = symbols.unknowns().describe(value);
      diagnostics.error(condition, AssertProblem.ASSERTION_NOT_A_NUMBER, cause);
    } else if (constant.number() == 0) {
      diagnostics.error(condition, failure(parts(symbols)));
    }
  }

  /** The final value of a stretch of the condition; null if that is no sound expression. */
  private @Nullable Value valueOf(int start, int end, Symbols symbols) {
    cursor.reset(condition.line().text(), start, end, true);
    if (!parser.parse()) {
      return null;
    }
    Value tree = parser.tree();
    if (tree == null) {
      return new Constant(parser.number());
    }
    Value value = symbols.resolver().resolve(tree, condition.line());
    return symbols.resolver().dividedByZero() ? null : value;
  }

  /** The sides of each comparison, unless they are written as numbers, and then the terms. */
  private Map<String, Value> parts(Symbols symbols) {
    Map<String, Value> parts = new LinkedHashMap<>();
    int start = condition.start();
    int at = start;
    while (at <= condition.end()) {
      String operator = operatorAt(at);
      boolean endsSide = at == condition.end() || JOINERS.contains(operator);
      // Inside parentheses or a character constant, what comes before is no expression.
      Value side = endsSide ? valueOf(start, at, symbols) : null;
      if (side != null && !parser.isBareNumber()) {
        parts.put(condition.line().text(start, at).trim(), side);
      }
      at += Math.max(1, operator.length());
      start = side == null ? start : at;
    }
    terms.forEach((spelling, operand) -> parts.putIfAbsent(spelling, operand.value()));
    return parts;
  }

  /** The next character, or the next two if they may be one operator that matters here. */
  private String operatorAt(int at) {
    String pair = condition.line().text(at, Math.min(at + 2, condition.end()));
    boolean isOne = JOINERS.contains(pair) || pair.equals("<<") || pair.equals(">>");
    return isOne || pair.isEmpty() ? pair : pair.substring(0, 1);
  }

  private Diagnostic failure(Map<String, Value> parts) {
    Diagnostic failure =
        Diagnostic.of(AssertProblem.ASSERTION_FAILED, text.isEmpty() ? condition.text() : text);
    for (Map.Entry<String, Value> part : parts.entrySet()) {
      if (part.getValue() instanceof Constant constant && failure.notes().size() < MOST_PARTS) {
        int number = constant.number();
        String hex = number > 9 ? " (" + Text.dollarHex(number, number > 255 ? 4 : 2) + ")" : "";
        boolean isEvident = part.getKey().equals(Integer.toString(number));
        failure = isEvident ? failure : failure.note(part.getKey() + " is " + number + hex);
      }
    }
    return failure;
  }

  private final class FinalTerms implements Parser.Terms {
    @Override
    public Value symbol(int start, int end) {
      return spelled(condition.line().text(start, end));
    }

    @Override
    public Value special(int character) {
      return spelled(String.valueOf((char) character));
    }

    private Value spelled(String spelling) {
      return Objects.requireNonNull(terms.get(spelling)).value();
    }
  }
}
