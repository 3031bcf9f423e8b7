package lightwork.expr;

/**
 * Replaces unknowns and simplifies from the inside out; see
 * docs/reference/object-format.md#simplifying.
 */
public final class Simplifier {
  /** Says what unknowns stand for. */
  public interface Substitution {
    /** A simplified value, which is the unknown itself if nothing more is known. */
    Value valueOf(Unknown unknown);

    /** What stands for an operation that cannot be worked out yet. */
    default Value closed(Operation operation) {
      return operation;
    }
  }

  private final Substitution substitution;
  private final Algebra algebra;
  private final Budget budget;
  private boolean dividedByZero;

  public Simplifier(Substitution substitution, Budget budget) {
    this.substitution = substitution;
    this.budget = budget;
    algebra = new Algebra(budget);
  }

  /** Whether a divisor was zero since this was last asked. Such a quotient counts as 0. */
  public boolean takeDividedByZero() {
    boolean result = dividedByZero;
    dividedByZero = false;
    return result;
  }

  /** The simplified value, which is the same object if nothing in it changed. */
  public Value simplify(Value value) {
    if (value instanceof Constant) {
      return value;
    }
    budget.spend(1);
    if (value instanceof Unknown unknown) {
      return substitution.valueOf(unknown);
    }
    int mark = algebra.mark();
    if (value instanceof Sum sum) {
      pushEach(sum.terms());
      return algebra.resum(mark, sum);
    }
    if (value instanceof Product product) {
      pushEach(product.factors());
      boolean same = algebra.dropIfSame(mark, product.factors());
      return same ? product : algebra.product(mark, product.coefficient());
    }
    return simplifyOperation((Operation) value, mark);
  }

  private Value simplifyOperation(Operation operation, int mark) {
    Operator operator = operation.operator();
    if (operator == Operator.PLUS || operator == Operator.MINUS) {
      pushRun(operation.left(), Operator.PLUS);
      if (operator == Operator.PLUS) {
        pushRun(operation.right(), Operator.PLUS);
      } else {
        algebra.push(negate(operation.right()));
      }
      return algebra.sum(mark, 0, SizeRange.NONE);
    }
    if (operator == Operator.TIMES) {
      pushRun(operation, Operator.TIMES);
      return algebra.product(mark, 1);
    }
    if (operator == Operator.NEGATE) {
      return negate(operation.left());
    }
    Value left = simplify(operation.left());
    Value right = simplify(operation.right());
    if (left instanceof Constant a && right instanceof Constant b) {
      dividedByZero |= operator.divides() && b.number() == 0;
      return new Constant(operator.apply(a.number(), b.number()));
    }
    boolean same = left == operation.left() && right == operation.right();
    return substitution.closed(same ? operation : new Operation(operator, left, right));
  }

  private Value negate(Value value) {
    int mark = algebra.mark();
    pushRun(value, Operator.TIMES);
    return algebra.product(mark, -1);
  }

  /** Pushes the operands of a run of one operator, however it is bracketed. */
  private void pushRun(Value value, Operator operator) {
    if (value instanceof Operation operation && operation.operator() == operator) {
      pushRun(operation.left(), operator);
      pushRun(operation.right(), operator);
    } else {
      algebra.push(simplify(value));
    }
  }

  private void pushEach(Value[] values) {
    for (Value value : values) {
      algebra.push(simplify(value));
    }
  }
}
