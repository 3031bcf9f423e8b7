package lightwork.asm.directives;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.Line;
import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Operands;
import lightwork.diag.SourceProblem;
import lightwork.expr.Budget;
import lightwork.expr.Parser;
import lightwork.expr.Value;
import lightwork.text.Ascii;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/** Reads ASSERT; see docs/reference/conditionals-and-includes.md#assert. */
public final class AssertDirective implements Handler {
  private final Statement statement;
  private final Cursor cursor;
  private final OperandReader reader;
  private final Operands operands;
  private final Budget budget;
  private final List<Assertion> assertions = new ArrayList<>();

  public AssertDirective(
      Statement statement, OperandReader reader, Operands operands, Budget budget) {
    this.statement = statement;
    this.reader = reader;
    this.operands = operands;
    this.budget = budget;
    cursor = statement.cursor();
  }

  /** The assertions in source order. */
  public List<Assertion> assertions() {
    return assertions;
  }

  @Override
  public void assemble(Directive directive) {
    TextSpan condition = condition();
    String text = condition == null ? null : text();
    if (condition != null && text != null) {
      assertions.add(new Assertion(condition, text, termsOf(condition)));
    }
  }

  /**
   * Reads over blanks in any source format, as {@code assert a == b} must never pass for {@code
   * assert a} and a comment. After an error it is null.
   */
  private @Nullable TextSpan condition() {
    Line line = statement.line();
    int start = cursor.at();
    int lineEnd = cursor.end();
    boolean isSpaced = cursor.isSpaced();
    boolean isSound = parse(start, lineEnd);
    int stop = isSound ? cursor.at() : reader.parser().faultStart();
    int end = stop;
    while (end > start && Ascii.isBlank(line.text()[end - 1])) {
      end--;
    }
    if (end < stop && (isSound || reader.parser().fault() == SourceProblem.NO_OPERATOR)) {
      // The blanks come before a comment, unless a character constant needs them.
      isSound = parse(start, end);
      while (!isSound && end < stop && reader.parser().fault() == SourceProblem.SHORT_CHARACTER) {
        isSound = parse(start, ++end);
      }
    }
    if (!isSound) {
      reader.report(OperandReader.BAD_OPERAND);
    }
    cursor.reset(line.text(), end, lineEnd, isSpaced);
    return isSound ? TextSpan.of(line, start, end) : null;
  }

  private boolean parse(int start, int end) {
    cursor.reset(cursor.text(), start, end, true);
    return reader.tryParse();
  }

  /** Reads what may follow the condition. It is empty if nothing does, and null after an error. */
  private @Nullable String text() {
    int end = cursor.at();
    cursor.skipBlanks();
    if (!cursor.take(',')) {
      cursor.moveTo(end);
      return "";
    }
    cursor.skipBlanks();
    int quote = cursor.at();
    if (!cursor.take('"')) {
      statement.error(statement.nextWord(), SourceProblem.EXPECTED, "a text in double quotes");
      return null;
    }
    while (!cursor.atEnd() && cursor.peek() != '"') {
      cursor.skip(1);
    }
    String text = cursor.since(quote + 1);
    if (!cursor.take('"')) {
      statement.error(statement.since(quote), SourceProblem.UNCLOSED_STRING, "\"");
      return null;
    }
    return text;
  }

  /** Makes an operand of each term, which is then looked up just when any other would be. */
  private Map<String, Operand> termsOf(TextSpan condition) {
    Map<String, Operand> terms = new LinkedHashMap<>();
    Cursor again = new Cursor();
    again.reset(condition.line().text(), condition.start(), condition.end(), true);
    Parser.Terms recorder =
        new Parser.Terms() {
          @Override
          public Value symbol(int start, int end) {
            return keep(start, end, reader.symbol(start, end));
          }

          @Override
          public Value special(int character) {
            return keep(again.at() - 1, again.at(), reader.special(character));
          }

          private Value keep(int start, int end, Value value) {
            String spelling = condition.line().text(start, end);
            if (!terms.containsKey(spelling)) {
              budget.keep(2);
              terms.put(spelling, operands.create(condition.line(), start, end, value));
            }
            return value;
          }
        };
    new Parser(again, recorder).parse();
    return terms;
  }
}
