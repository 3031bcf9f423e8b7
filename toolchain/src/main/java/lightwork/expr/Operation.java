package lightwork.expr;

import java.util.function.Consumer;

/**
 * An operator and its operands; for a unary operator, the right one is 0. Addition, subtraction,
 * negation and multiplication have this shape only until they are simplified.
 */
public final class Operation extends Value {
  private final Operator operator;
  private final Value left;
  private final Value right;

  public Operation(Operator operator, Value left, Value right) {
    super(1 + left.weight() + right.weight(), left.traits() | right.traits());
    this.operator = operator;
    this.left = left;
    this.right = right;
  }

  public Operator operator() {
    return operator;
  }

  public Value left() {
    return left;
  }

  public Value right() {
    return right;
  }

  @Override
  public void forEach(Consumer<Value> visitor) {
    visitor.accept(this);
    left.forEach(visitor);
    right.forEach(visitor);
  }

  @Override
  public int shapeHash() {
    return mix(mix(operator.ordinal(), left.shapeHash()), right.shapeHash());
  }

  @Override
  public boolean isIdentical(Value other) {
    return other instanceof Operation operation
        && operation.operator == operator
        && left.isIdentical(operation.left)
        && right.isIdentical(operation.right);
  }
}
