package lightwork.expr;

import java.util.function.Consumer;
import org.teavm.interop.StaticInit;

/** A constant, plus terms in order, plus the sizes of ranges of open lines. */
@StaticInit
public final class Sum extends Value {
  static final Value[] NO_TERMS = {};

  private final int constant;
  private final Value[] terms;
  private final SizeRange[] ranges;

  Sum(int constant, Value[] terms, SizeRange[] ranges) {
    super(weightOf(terms) + ranges.length, traitsOf(terms) | (ranges.length > 0 ? SIZES : 0));
    this.constant = constant;
    this.terms = terms;
    this.ranges = ranges;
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
      return of(sum.constant + number, sum.terms, sum.ranges);
    }
    if (value instanceof Constant other) {
      return new Constant(other.number() + number);
    }
    return new Sum(number, new Value[] {value}, SizeRange.NONE);
  }

  static Value of(int constant, Value[] terms, SizeRange[] ranges) {
    if (ranges.length == 0 && terms.length == 0) {
      return new Constant(constant);
    }
    boolean isOneTerm = ranges.length == 0 && terms.length == 1 && constant == 0;
    return isOneTerm ? terms[0] : new Sum(constant, terms, ranges);
  }

  public int constant() {
    return constant;
  }

  public Value[] terms() {
    return terms;
  }

  /** The ranges, in order of position and without overlap. */
  public SizeRange[] ranges() {
    return ranges;
  }

  /** The sum of the terms, without the constant and the sizes. */
  public Value termsAlone() {
    return of(0, terms, SizeRange.NONE);
  }

  /** This sum with one unknown in place of all its terms. */
  public Value withTerm(Unknown term) {
    return of(constant, new Value[] {term}, ranges);
  }

  /** Whether this is the size of just one line, and so a term rather than a sum. */
  boolean isOneSize() {
    return constant == 0
        && terms.length == 0
        && ranges.length == 1
        && ranges[0].to() - ranges[0].from() == 1;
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
    for (SizeRange range : ranges) {
      hash = mix(mix(hash, range.from()), range.to());
    }
    return hashOf(hash, terms);
  }

  @Override
  public boolean isIdentical(Value other) {
    if (!(other instanceof Sum sum)
        || sum.constant != constant
        || sum.ranges.length != ranges.length) {
      return false;
    }
    for (int i = 0; i < ranges.length; i++) {
      if (!ranges[i].isIdentical(sum.ranges[i])) {
        return false;
      }
    }
    return areIdentical(terms, sum.terms);
  }
}
