package lightwork.conformance.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.CheckResult;

/** Prints failures as they come, and the count at the end. */
public final class Console {
  /** Enough to start on, without burying the list of what failed. */
  private static final int FAILURES_IN_FULL = 10;

  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter out;
  private final boolean terminal;
  private final int checks;
  private final Set<String> commonProblems;
  private final Map<String, Integer> commonCounts = new TreeMap<>();
  private int done;
  private int failed;
  private int listed;

  /**
   * Starts on a run.
   *
   * @param terminal whether to keep a line of progress up to date
   * @param commonProblems summaries that would repeat without end, and so are only counted
   */
  public Console(PrintWriter out, boolean terminal, int checks, Set<String> commonProblems) {
    this.out = out;
    this.terminal = terminal;
    this.checks = checks;
    this.commonProblems = commonProblems;
  }

  /** Takes note of one more result. */
  public void show(CheckResult result) {
    done++;
    if (result.failed()) {
      failed++;
      showFailure(result);
    }
    if (terminal) {
      out.print(ERASE_LINE + done + " of " + checks + " checks run, " + failed + " failed");
    }
    out.flush();
  }

  private void showFailure(CheckResult result) {
    if (commonProblems.contains(result.summary())) {
      commonCounts.merge(result.summary(), 1, Integer::sum);
      return;
    }
    eraseProgress();
    String text =
        ++listed <= FAILURES_IN_FULL
            ? result.describe()
            : result.check().name() + ": " + result.summary();
    out.println("FAILED " + Printable.of(text));
  }

  /** Ends the run with the line {@code N passed, N failed}. */
  public void finish(Tally total, List<ReportChapter> sections) {
    eraseProgress();
    commonCounts.forEach((problem, n) -> out.println("FAILED " + n + " checks: " + problem));
    for (ReportChapter section : sections) {
      Tally tally = Tally.of(section.results());
      if (tally.failed() > 0) {
        String prefix = section.kind() == Check.Kind.GOLDEN ? "golden/" : "";
        out.printf(
            "%5d of %5d failed in %s%n",
            tally.failed(), tally.failed() + tally.passed(), prefix + section.title());
      }
    }
    if (total.leftOut() > 0) {
      out.println(total.leftOut() + " left out, as they need other tools");
    }
    out.println(total.line());
    out.flush();
  }

  private void eraseProgress() {
    if (terminal) {
      out.print(ERASE_LINE);
    }
  }
}
