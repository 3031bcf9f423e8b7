package lightwork.expr;

/** A missing symbol, an import or the base of a section. There is one object for each. */
public abstract non-sealed class Unknown extends Value {
  protected Unknown(int traits) {
    super(1, traits);
  }

  /** The unknown that this one is a way of asking for, and so cancels against; mostly itself. */
  public Unknown subject() {
    return this;
  }

  @Override
  public final int shapeHash() {
    return subject().hashCode();
  }

  @Override
  public final boolean isIdentical(Value other) {
    return other == this
        || (((traits() | other.traits()) & ALIASES) != 0
            && other instanceof Unknown unknown
            && unknown.subject() == subject());
  }
}
