package lightwork.expr;

import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;

/**
 * Bounds the time and memory that go into unknown values; see docs/reference/diagnostics.md#limits.
 */
public final class Budget {
  private static final int STEPS = 60_000_000;
  private static final int KEPT_PARTS = 8_000_000;

  private int steps;
  private int keptParts;

  /** Counts work. */
  public void spend(int count) {
    steps += count;
    if (steps > STEPS) {
      throw new Failure(SourceProblem.TOO_MUCH_WORK, STEPS);
    }
  }

  /** Counts parts of values that stay in memory. */
  public void keep(int parts) {
    keptParts += parts;
    if (keptParts > KEPT_PARTS) {
      throw new Failure(SourceProblem.TOO_MANY_VALUES, KEPT_PARTS);
    }
  }
}
