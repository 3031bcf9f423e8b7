package lightwork.testing;

import java.util.ArrayList;
import java.util.List;
import lightwork.expr.Constant;
import lightwork.expr.Operation;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** What can be told of a test directive's expression without a run. */
final class Expressions {
  private Expressions() {}

  /** Q is unsigned, and so is what is worked out from it, as in C. */
  static boolean isUnsigned(Value expression) {
    return expression.has(Reading.UNSIGNED);
  }

  /** The value of an expression that has no {@link #firstOfRun term of the run}. */
  static int fixed(Value expression) {
    if (expression instanceof Operation operation) {
      return operation.operator().apply(fixed(operation.left()), fixed(operation.right()));
    }
    return expression instanceof Constant constant
        ? constant.number()
        : ((Reading.Fixed) expression).number.getAsInt();
  }

  /** The first term that only a run can give. */
  static @Nullable Reading firstOfRun(Value expression) {
    for (Reading term : terms(expression)) {
      if (!(term instanceof Reading.Fixed)) {
        return term;
      }
    }
    return null;
  }

  /** The terms from left to right, with those in the addresses of memory. */
  static List<Reading> terms(Value expression) {
    List<Reading> terms = new ArrayList<>();
    expression.forEach(
        part -> {
          if (part instanceof Reading reading) {
            terms.add(reading);
          }
          if (part instanceof Reading.Stored stored) {
            terms.addAll(terms(stored.address()));
          }
        });
    return terms;
  }
}
