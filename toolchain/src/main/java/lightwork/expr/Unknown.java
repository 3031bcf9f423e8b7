package lightwork.expr;

/** A missing symbol, an import or the base of a section. There is one object for each. */
public abstract non-sealed class Unknown extends Value {
  protected Unknown(int traits) {
    super(1, traits);
  }

  @Override
  final boolean isIdentical(Value other) {
    return other == this;
  }
}
