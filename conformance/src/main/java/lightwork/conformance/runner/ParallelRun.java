package lightwork.conformance.runner;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.CheckResult;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.command.Subject;

/** Runs checks side by side. */
final class ParallelRun {
  private static final int CLEAN_UP_SECONDS = 5;

  private ParallelRun() {}

  /** Results reach the listener, and are returned, in the order of the checks. */
  static List<CheckResult> of(
      List<Check> checks, Subject subject, int jobs, Consumer<CheckResult> listener)
      throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    // When the runner is told to stop, no tool should outlive it and no scratch folder remain.
    Thread cleanUp = new Thread(() -> stop(pool));
    Runtime.getRuntime().addShutdownHook(cleanUp);
    List<Future<CheckResult>> pending =
        checks.stream().map(check -> pool.submit(() -> check.run(subject))).toList();
    List<CheckResult> results = new ArrayList<>();
    try {
      for (Future<CheckResult> next : pending) {
        CheckResult result = next.get();
        if (pool.isShutdown()) {
          throw new SuiteException("interrupted");
        }
        listener.accept(result);
        results.add(result);
      }
    } catch (ExecutionException e) {
      throw new SuiteException(checks.get(results.size()).name() + ": " + e.getCause());
    } finally {
      if (!pool.isShutdown()) {
        Runtime.getRuntime().removeShutdownHook(cleanUp);
        stop(pool);
      }
    }
    return results;
  }

  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(CLEAN_UP_SECONDS, SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
