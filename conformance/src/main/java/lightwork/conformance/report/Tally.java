package lightwork.conformance.report;

import java.util.List;
import lightwork.conformance.check.CheckResult;
import lightwork.conformance.check.CheckResult.Status;

/** How many checks ended each way. */
public record Tally(long passed, long failed, long leftOut) {
  /** Counts results. */
  public static Tally of(List<CheckResult> results) {
    return new Tally(
        count(results, Status.PASSED),
        count(results, Status.FAILED),
        count(results, Status.LEFT_OUT));
  }

  private static long count(List<CheckResult> results, Status status) {
    return results.stream().filter(result -> result.status() == status).count();
  }

  /** A run in which nothing ran shows nothing, so it is no success. */
  public boolean success() {
    return failed == 0 && passed > 0;
  }

  /** The last line of a run, which scripts read. */
  public String line() {
    return passed + " passed, " + failed + " failed";
  }
}
