package lightwork.expr;

import org.teavm.interop.StaticInit;

/** A number. */
@StaticInit
public final class Constant extends Value {
  public static final Constant ZERO = new Constant(0);

  private final int number;

  public Constant(int number) {
    super(1, 0);
    this.number = number;
  }

  public int number() {
    return number;
  }

  @Override
  public int shapeHash() {
    return number;
  }

  @Override
  public boolean isIdentical(Value other) {
    return other instanceof Constant constant && constant.number == number;
  }
}
