package lightwork.cli;

import lightwork.host.Host;
import lightwork.testing.TestPlan;
import lightwork.testing.TestResult;
import lightwork.text.Bytes;
import lightwork.text.Text;
import lightwork.text.Utf8;

/** Shows tests as they end, and on a terminal how far a long one has come. */
final class TestPrinter implements TestPlan.Listener {
  private static final int QUIET_MILLIS = 500;
  private static final int MILLIS_BETWEEN_UPDATES = 200;
  private static final int LONGEST_NAME = 40;

  private final Run run;
  private final Host host;
  private final boolean showsProgress;
  private final boolean hasColour;
  private final Bytes progress = new Bytes();
  private long nextUpdate;
  private int progressWidth;
  private int passed;
  private int failed;

  TestPrinter(Run run) {
    this.run = run;
    host = run.host();
    showsProgress = host.errorIsTerminal();
    hasColour = host.outputIsTerminal() && run.allowsColour();
    nextUpdate = host.millis() + QUIET_MILLIS;
  }

  @Override
  public long millis() {
    return host.millis();
  }

  @Override
  public boolean goesOn(String test, long casesDone, long cases) {
    if (showsProgress && host.millis() >= nextUpdate) {
      nextUpdate = host.millis() + MILLIS_BETWEEN_UPDATES;
      progress.truncate(0);
      progress.add('\r').decimal((int) (100 * casesDone / cases)).text("% of ");
      for (int i = 0, shown = 0; i < test.length() && shown < LONGEST_NAME; shown++) {
        for (int end = i + Utf8.length(test, i); i < end; i++) {
          progress.add(test.charAt(i) < ' ' || test.charAt(i) == 0x7F ? ' ' : test.charAt(i));
        }
      }
      progressWidth = Math.max(progressWidth, progress.size());
      host.writeError(progress);
    }
    return !host.wasInterrupted();
  }

  @Override
  public boolean ended(TestResult result) {
    if (progressWidth > 0) {
      host.writeError(new Bytes().add('\r').repeat(' ', progressWidth).add('\r'));
      progressWidth = 0;
    }
    Bytes out = new Bytes();
    String name = Text.printable(result.name());
    if (result.hasPassed()) {
      passed++;
      paint(out, "32", "ok").text("    " + name + " (" + result.summary() + ")\n");
    } else {
      failed++;
      paint(out, "1;31", "FAIL").text("  " + name + "\n" + Text.printable(result.summary()) + "\n");
      for (String line : result.details()) {
        out.text("      " + Text.printable(line) + "\n");
      }
    }
    run.print(out);
    nextUpdate = host.millis() + QUIET_MILLIS;
    return !host.wasInterrupted();
  }

  private Bytes paint(Bytes out, String tint, String word) {
    return out.text(hasColour ? "\033[" + tint + "m" + word + "\033[0m" : word);
  }

  boolean hasFailures() {
    return failed > 0;
  }

  Bytes lastLine() {
    return new Bytes().text(passed + " passed, " + failed + " failed\n");
  }
}
