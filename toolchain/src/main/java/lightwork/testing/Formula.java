package lightwork.testing;

import lightwork.expr.Constant;
import lightwork.expr.Operation;
import lightwork.expr.Operator;
import lightwork.expr.Value;

/**
 * An expression of a test directive, ready to be worked out in millions of cases; see
 * docs/reference/lwtest.md#expressions.
 */
interface Formula {
  int value(RunningCase run);

  static Formula of(Value expression) {
    if (expression instanceof Operation operation) {
      return of(
          operation.operator(),
          of(operation.left()),
          of(operation.right()),
          Expressions.isUnsigned(operation));
    }
    if (expression instanceof Constant constant) {
      int number = constant.number();
      return run -> number;
    }
    return (Reading) expression;
  }

  /** The operators that most checks are made of have code of their own, which halves their time. */
  private static Formula of(Operator operator, Formula left, Formula right, boolean isUnsigned) {
    return switch (operator) {
      case AND -> run -> left.value(run) != 0 && right.value(run) != 0 ? 1 : 0;
      case OR -> run -> left.value(run) != 0 || right.value(run) != 0 ? 1 : 0;
      case EQUAL -> run -> left.value(run) == right.value(run) ? 1 : 0;
      case PLUS -> run -> left.value(run) + right.value(run);
      case TIMES -> run -> left.value(run) * right.value(run);
      case BIT_AND -> run -> left.value(run) & right.value(run);
      default -> run -> apply(operator, left.value(run), right.value(run), isUnsigned, run);
    };
  }

  private static int apply(
      Operator operator, int left, int right, boolean isUnsigned, RunningCase run) {
    if (right == 0 && operator.divides()) {
      run.fail("it divides by zero");
      return 0;
    }
    if (!isUnsigned) {
      return operator.apply(left, right);
    }
    return switch (operator) {
      case DIVIDE, BACKSLASH_DIVIDE -> (int) ((left & 0xFFFFFFFFL) / (right & 0xFFFFFFFFL));
      case REMAINDER -> (int) ((left & 0xFFFFFFFFL) % (right & 0xFFFFFFFFL));
      case SHIFT_RIGHT -> left >>> (right & 31);
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          operator.apply(left ^ Integer.MIN_VALUE, right ^ Integer.MIN_VALUE);
      default -> operator.apply(left, right);
    };
  }
}
