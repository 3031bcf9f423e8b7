package lightwork.expr;

import java.util.function.Consumer;

/** A coefficient times factors in order. With coefficient 1 and one factor it is a sealed term. */
public final class Product extends Value {
  private final int coefficient;
  private final Value[] factors;

  Product(int coefficient, Value[] factors) {
    super(weightOf(factors), traitsOf(factors));
    this.coefficient = coefficient;
    this.factors = factors;
  }

  public int coefficient() {
    return coefficient;
  }

  public Value[] factors() {
    return factors;
  }

  @Override
  public void forEach(Consumer<Value> visitor) {
    visitor.accept(this);
    for (Value factor : factors) {
      factor.forEach(visitor);
    }
  }

  @Override
  public int shapeHash() {
    return hashOf(coefficient, factors);
  }

  @Override
  public boolean isIdentical(Value other) {
    return other instanceof Product product
        && product.coefficient == coefficient
        && areIdentical(factors, product.factors);
  }
}
