package lightwork.expr;

import java.util.function.Consumer;

/** An immutable value of an expression, in a shape of docs/reference/object-format.md#shapes. */
public abstract sealed class Value permits Constant, Unknown, Sum, Product, Operation {
  /** The trait of holding a name that has still to be looked up. */
  public static final int NAMES = 1;

  /** The trait of holding the size of an open line. */
  public static final int SIZES = 2;

  /** The trait of holding a large part that is kept behind one unknown. */
  public static final int SHARED = 4;

  /** The trait of holding an unknown that cancels against another; see {@link Unknown#subject}. */
  public static final int ALIASES = 8;

  private static final int TRAIT_BITS = 4;

  /** The weight above the traits. With one field here, a constant takes 16 bytes and not 24. */
  private final int packed;

  Value(int weight, int traits) {
    packed = weight << TRAIT_BITS | traits;
  }

  /** The number of its parts, which bounds the cost of working with it. */
  public final int weight() {
    return packed >>> TRAIT_BITS;
  }

  public final int traits() {
    return packed & ((1 << TRAIT_BITS) - 1);
  }

  public final boolean has(int trait) {
    return (packed & trait) != 0;
  }

  /** Visits this value and all its parts. */
  public void forEach(Consumer<Value> visitor) {
    visitor.accept(this);
  }

  /** Whether two values have the same shape and identical parts in the same order. */
  public abstract boolean isIdentical(Value other);

  /** A number that identical values have in common. */
  public abstract int shapeHash();

  static int hashOf(int start, Value[] parts) {
    int hash = start;
    for (Value part : parts) {
      hash = mix(hash, part.shapeHash());
    }
    return hash;
  }

  /** A plain multiply and add would lose the low bits of a part that occurs twice at each level. */
  static int mix(int hash, int more) {
    int mixed = (hash * 31 + more) * 0x9E3779B1;
    return mixed ^ (mixed >>> 15);
  }

  static int weightOf(Value[] parts) {
    int total = 1;
    for (Value part : parts) {
      total += part.weight();
    }
    return total;
  }

  static int traitsOf(Value[] parts) {
    int all = 0;
    for (Value part : parts) {
      all |= part.traits();
    }
    return all;
  }

  static boolean areIdentical(Value[] first, Value[] second) {
    boolean same = first.length == second.length;
    for (int i = 0; same && i < first.length; i++) {
      same = first[i].isIdentical(second[i]);
    }
    return same;
  }
}
