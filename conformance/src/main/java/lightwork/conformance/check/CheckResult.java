package lightwork.conformance.check;

import java.time.Duration;

/**
 * How a check ended.
 *
 * @param problem why it did not pass; the first line stands alone as a summary
 * @param transcript the commands of a failed check, with their statuses and messages
 */
public record CheckResult(
    Check check, Status status, String problem, String transcript, Duration time) {
  /** A check is left out when it needs a tool that the user did not ask to test. */
  public enum Status {
    PASSED,
    FAILED,
    LEFT_OUT
  }

  public boolean failed() {
    return status == Status.FAILED;
  }

  /** The first line of the problem. */
  public String summary() {
    return problem.lines().findFirst().orElse("");
  }

  /** The check, its problem and its commands. */
  public String describe() {
    return check.name() + "\n" + (problem + "\n" + transcript).indent(4);
  }
}
