package lightwork.asm.symbols;

import lightwork.expr.Unknown;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/**
 * A large value behind one unknown. Chains of definitions would otherwise copy it into each link,
 * at quadratic or exponential cost. It counts as a closed operation until it becomes small.
 */
public final class Shared extends Unknown {
  private static final int MOST_COUNTED = 1 << 20;
  private static final int MOST_GONE_THROUGH = 2000;

  final Memo memo;

  /** The weight of the value with all shared parts written out, up to a ceiling. */
  final int fullWeight;

  /** What {@link Unknowns#sole} gives for the value. */
  final @Nullable Unknown soleUnknown;

  int visit;

  Shared(Value value) {
    super(value.traits() | SHARED);
    memo = new Memo(value);
    fullWeight = fullWeightOf(value);
    soleUnknown = Unknowns.sole(value);
    value.forEach(
        part -> {
          if (part instanceof Unknown unknown && unknown.subject() instanceof Name name) {
            name.family.withExtras().watched = true;
          }
        });
  }

  /** The value behind it, or null if that is too long to go through at every try of a line. */
  public @Nullable Value contents() {
    return fullWeight > MOST_GONE_THROUGH ? null : memo.original;
  }

  static int fullWeightOf(Value value) {
    int[] total = {value.weight()};
    value.forEach(
        part -> {
          if (part instanceof Shared shared) {
            total[0] = Math.min(MOST_COUNTED, total[0] + shared.fullWeight);
          }
        });
    return total[0];
  }
}
