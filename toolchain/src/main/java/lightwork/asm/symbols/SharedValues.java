package lightwork.asm.symbols;

import java.util.HashMap;
import java.util.Map;
import lightwork.expr.Budget;
import lightwork.expr.Operation;
import lightwork.expr.Sum;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/**
 * Decides which parts of values become {@link Shared}; see docs/reference/sizing.md#large-values.
 * Identical parts become one object, and no decision depends on a sum's constant, so that {@code
 * a+2} and {@code a} always hold the same unknowns.
 */
final class SharedValues {
  private static final int LARGEST_OPERATION = 64;
  private static final int MOST_TERMS = 64;

  /** Room for the largest operation beside other terms. */
  private static final int LARGEST_SUM = 2 * LARGEST_OPERATION;

  private final Map<Shape, Shared> all = new HashMap<>();
  private final Budget budget;

  SharedValues(Budget budget) {
    this.budget = budget;
  }

  /** A closed operation is one unknown anyway, so sharing it at once hides nothing. */
  Value closed(Operation operation) {
    return operation.weight() > LARGEST_OPERATION ? share(operation) : operation;
  }

  /** A simplified value in the form in which it may be stored and copied. */
  Value storable(Value value) {
    if (value.weight() <= MOST_TERMS) {
      return value;
    }
    if (!(value instanceof Sum sum)) {
      return value.weight() > LARGEST_SUM ? share(value) : value;
    }
    if (sum.ranges().length > MOST_TERMS) {
      return Sum.plus(share(Sum.plus(sum, -sum.constant())), sum.constant());
    }
    Value terms = sum.termsAlone();
    boolean isLarge = sum.terms().length > MOST_TERMS || terms.weight() > LARGEST_SUM;
    return isLarge ? sum.withTerm(share(terms)) : sum;
  }

  private Shared share(Value value) {
    Shape shape = new Shape(value);
    Shared shared = all.get(shape);
    if (shared == null) {
      budget.keep(value.weight() / 4);
      shared = new Shared(value);
      all.put(shape, shared);
    }
    return shared;
  }

  /** A value as a key, equal to any that is identical. */
  private static final class Shape {
    private final Value value;

    Shape(Value value) {
      this.value = value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape shape && value.isIdentical(shape.value);
    }

    @Override
    public int hashCode() {
      return value.shapeHash();
    }
  }
}
