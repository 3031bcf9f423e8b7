package lightwork.testing;

import lightwork.diag.Diagnostic;
import lightwork.diag.TestProblem;
import lightwork.expr.Constant;
import lightwork.expr.Operation;
import lightwork.expr.Operator;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** Finds the conditions that look like checks in other languages, but here always hold. */
final class IdleChecks {
  private IdleChecks() {}

  /** What is wrong with a condition, or with a side of its {@code &&} or {@code ||}. */
  static @Nullable Diagnostic find(Value condition) {
    if (!(condition instanceof Operation operation)) {
      return null;
    }
    Value left = operation.left();
    Value right = operation.right();
    return switch (operation.operator()) {
      case AND, OR -> find(left) != null ? find(left) : find(right);
      case COMPLEMENT ->
          isNeverNegative(left)
              ? idle("! and ~ turn over all 32 bits, which leaves some set", "compare with == 0")
              : null;
      case NOT_EQUAL ->
          isOutside(left, right) || isOutside(right, left)
              ? idle(
                  "registers and memory are unsigned, and never have that value",
                  "for a negative value, write signed(a) in place of a")
              : null;
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL -> ordering(operation);
      default -> null;
    };
  }

  private static @Nullable Diagnostic ordering(Operation operation) {
    Operator operator = operation.operator();
    if (operation.left() instanceof Operation first
        && (first.operator() == Operator.LESS || first.operator() == Operator.LESS_OR_EQUAL)
        && (operator == Operator.LESS || operator == Operator.LESS_OR_EQUAL)
        && operation.right() instanceof Constant limit
        && limit.number() > 1) {
      return idle("the first comparison gives 0 or 1", "join two comparisons with &&");
    }
    return null;
  }

  private static boolean isNeverNegative(Value value) {
    return Explanations.isComparison(value)
        || (value instanceof Reading.Place place && place.bits() < 32)
        || (value instanceof Operation operation
            && (operation.operator() == Operator.AND
                || operation.operator() == Operator.OR
                || (operation.operator() == Operator.BIT_AND
                    && (isNeverNegative(operation.left()) || isNeverNegative(operation.right())))));
  }

  private static boolean isOutside(Value term, Value number) {
    return term instanceof Reading.Place place
        && place.bits() < 32
        && number instanceof Constant constant
        && constant.number() < 0;
  }

  private static Diagnostic idle(String cause, String cure) {
    return Diagnostic.of(TestProblem.ALWAYS_TRUE, cause, cure);
  }
}
