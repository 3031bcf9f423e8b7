package lightwork.testing;

import java.util.ArrayList;
import java.util.List;
import lightwork.expr.Constant;
import lightwork.expr.Operation;
import lightwork.expr.Operator;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** Works out the expressions of test directives; see docs/reference/lwtest.md#expressions. */
final class Evaluator {
  private Evaluator() {}

  static int value(Value expression, RunningCase run) {
    if (expression instanceof Operation operation) {
      return apply(operation, run);
    }
    return expression instanceof Constant constant
        ? constant.number()
        : ((Reading) expression).read(run);
  }

  private static int apply(Operation operation, RunningCase run) {
    Operator operator = operation.operator();
    int left = value(operation.left(), run);
    if (operator == (left == 0 ? Operator.AND : Operator.OR)) {
      return left == 0 ? 0 : 1;
    }
    int right = value(operation.right(), run);
    if (right == 0 && operator.divides()) {
      run.fail("it divides by zero");
      return 0;
    }
    return (left | right) < 0 && isUnsigned(operation)
        ? applyUnsigned(operator, left, right)
        : operator.apply(left, right);
  }

  /** Q is unsigned, and so is what is worked out from it, as in C. */
  static boolean isUnsigned(Value expression) {
    return expression.has(Reading.UNSIGNED);
  }

  private static int applyUnsigned(Operator operator, int left, int right) {
    return switch (operator) {
      case DIVIDE, BACKSLASH_DIVIDE -> (int) ((left & 0xFFFFFFFFL) / (right & 0xFFFFFFFFL));
      case REMAINDER -> (int) ((left & 0xFFFFFFFFL) % (right & 0xFFFFFFFFL));
      case SHIFT_RIGHT -> left >>> (right & 31);
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          operator.apply(left ^ Integer.MIN_VALUE, right ^ Integer.MIN_VALUE);
      default -> operator.apply(left, right);
    };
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
