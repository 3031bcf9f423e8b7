package lightwork.expr;

import java.util.function.Consumer;

/** A constant, plus terms in order, plus the sizes of runs of open lines. */
public final class Sum extends Value {
  static final Value[] NO_TERMS = {};

  private final int constant;
  private final Value[] terms;
  private final SizeRange[] runs;

  Sum(int constant, Value[] terms, SizeRange[] runs) {
    super(weightOf(terms) + runs.length, traitsOf(terms) | (runs.length > 0 ? SIZES : 0));
    this.constant = constant;
    this.terms = terms;
    this.runs = runs;
  }

  /** The size of one open line. */
  public static Sum sizeOf(Sizes lines, int index) {
    return new Sum(0, NO_TERMS, new SizeRange[] {new SizeRange(lines, index, index + 1, 1, false)});
  }

  /** A simplified value plus a number. */
  public static Value plus(Value value, int number) {
    if (number == 0) {
      return value;
    }
    if (value instanceof Sum sum) {
      return of(sum.constant + number, sum.terms, sum.runs);
    }
    if (value instanceof Constant other) {
      return new Constant(other.number() + number);
    }
    return new Sum(number, new Value[] {value}, SizeRange.NONE);
  }

  static Value of(int constant, Value[] terms, SizeRange[] runs) {
    if (runs.length == 0 && terms.length == 0) {
      return new Constant(constant);
    }
    boolean isOneTerm = runs.length == 0 && terms.length == 1 && constant == 0;
    return isOneTerm ? terms[0] : new Sum(constant, terms, runs);
  }

  public int constant() {
    return constant;
  }

  public Value[] terms() {
    return terms;
  }

  /** The runs, in order of position and without overlap. */
  public SizeRange[] runs() {
    return runs;
  }

  /** The sum of the terms, without the constant and the sizes. */
  public Value termsAlone() {
    return of(0, terms, SizeRange.NONE);
  }

  /** This sum with one unknown in place of all its terms. */
  public Value withTerm(Unknown term) {
    return of(constant, new Value[] {term}, runs);
  }

  /** Whether this is the size of just one line, and so a term rather than a sum. */
  boolean isOneSize() {
    return constant == 0
        && terms.length == 0
        && runs.length == 1
        && runs[0].to() - runs[0].from() == 1;
  }

  @Override
  public void forEach(Consumer<Value> visitor) {
    visitor.accept(this);
    for (Value term : terms) {
      term.forEach(visitor);
    }
  }

  @Override
  public int shapeHash() {
    int hash = constant;
    for (SizeRange run : runs) {
      hash = mix(mix(hash, run.from()), run.to());
    }
    return hashOf(hash, terms);
  }

  @Override
  public boolean isIdentical(Value other) {
    if (!(other instanceof Sum sum) || sum.constant != constant || sum.runs.length != runs.length) {
      return false;
    }
    for (int i = 0; i < runs.length; i++) {
      if (!runs[i].isIdentical(sum.runs[i])) {
        return false;
      }
    }
    return areIdentical(terms, sum.terms);
  }
}
