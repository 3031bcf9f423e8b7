package lightwork.conformance.check;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import lightwork.conformance.check.CheckResult.Status;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.NoAnswerException;
import lightwork.conformance.command.ShellWords;

/** One run of a check. The check runs its commands through this, which notes them for reports. */
public final class CheckAttempt implements Implementation {
  private static final int STDERR_LINES = 12;
  private static final int STDERR_CHARACTERS = 2000;

  private final Check check;
  private final Implementation implementation;
  private final StringBuilder transcript = new StringBuilder();
  private final long start = System.nanoTime();

  public CheckAttempt(Check check, Implementation implementation) {
    this.check = check;
    this.implementation = implementation;
  }

  /** Runs a command. A crash ends the check, so that none can take it for a refusal. */
  @Override
  public Execution run(List<String> words, Path folder, byte[] input) {
    transcript.append("$ ").append(ShellWords.join(words)).append('\n');
    Execution execution = implementation.run(words, folder, input);
    String stderr = execution.stderrText();
    transcript.append(
        stderr
            .substring(0, Math.min(stderr.length(), STDERR_CHARACTERS))
            .lines()
            .limit(STDERR_LINES)
            .map(line -> line + "\n")
            .collect(joining()));
    if (execution.status() != 0) {
      transcript.append("[exit status ").append(execution.status()).append("]\n");
    }
    if (execution.crashed()) {
      throw new NoAnswerException(words.get(0) + " crashed");
    }
    return execution;
  }

  public CheckResult passed() {
    return result(Status.PASSED, "", "");
  }

  public CheckResult failed(String problem) {
    return result(Status.FAILED, problem.strip(), transcript.toString());
  }

  /** The result of a check that an exception ended. */
  public CheckResult endedBy(Throwable cause) {
    String message = cause.getMessage();
    if (cause instanceof ToolLeftOutException && message != null) {
      return result(Status.LEFT_OUT, message, "");
    }
    boolean worded =
        cause instanceof AssertionError
            || cause instanceof NoAnswerException
            || cause instanceof SuiteException;
    return failed(worded && message != null ? message : cause.toString());
  }

  private CheckResult result(Status status, String problem, String commands) {
    return new CheckResult(
        check, status, problem, commands, Duration.ofNanos(System.nanoTime() - start));
  }
}
