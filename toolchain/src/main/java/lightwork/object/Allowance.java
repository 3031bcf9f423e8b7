package lightwork.object;

import lightwork.diag.Failure;
import lightwork.diag.FileProblem;

/**
 * How many more records the readers of one run may make. A record can take fifty times as much
 * memory as it takes of a file, so a limit on bytes is not enough.
 */
public final class Allowance {
  /** See docs/reference/diagnostics.md#limits-of-the-linker-and-archiver. */
  public static final int LIMIT = 1_000_000;

  private int left = LIMIT;

  void spend(Provenance origin, int offset) {
    if (--left < 0) {
      throw new Failure(FileProblem.TOO_MANY_RECORDS, origin, LIMIT, offset);
    }
  }
}
