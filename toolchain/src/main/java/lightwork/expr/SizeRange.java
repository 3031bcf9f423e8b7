package lightwork.expr;

import org.teavm.interop.StaticInit;

/**
 * A coefficient times the size of each line in a range; see docs/reference/sizing.md#8-cost.
 *
 * @param isSealed whether the coefficient became 1 by arithmetic
 */
@StaticInit
public record SizeRange(Sizes lines, int from, int to, int coefficient, boolean isSealed) {
  static final SizeRange[] NONE = {};

  /** Whether the lines at both ends are still open. */
  boolean isTight() {
    return lines.firstOpen(from, to) == from && lines.lastOpen(to) == to - 1;
  }

  boolean isIdentical(SizeRange other) {
    return lines.id() == other.lines.id()
        && from == other.from
        && to == other.to
        && coefficient == other.coefficient
        && isSealed == other.isSealed;
  }
}
