package lightwork.conformance.feature;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import io.cucumber.plugin.event.DataTableArgument;
import io.cucumber.plugin.event.DocStringArgument;
import java.util.List;
import java.util.Queue;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.CheckAttempt;
import lightwork.conformance.check.CheckResult;
import lightwork.conformance.command.Subject;

/** A scenario, or one row of a scenario outline. */
final class Scenario implements Check {
  private final String file;
  private final Pickle pickle;
  private final Queue<StepRunner> idleRunners;

  /** Loading the steps is slow, so scenarios borrow runners from a queue that they share. */
  Scenario(String file, Pickle pickle, Queue<StepRunner> idleRunners) {
    this.file = file;
    this.pickle = pickle;
    this.idleRunners = idleRunners;
  }

  @Override
  public Kind kind() {
    return Kind.FEATURE;
  }

  @Override
  public String area() {
    return file.split("/", 2)[0];
  }

  @Override
  public String name() {
    return "features/" + file + ":" + pickle.getLocation().getLine() + " " + pickle.getName();
  }

  @Override
  public List<String> tags() {
    return pickle.getTags();
  }

  @Override
  public List<Source> sources() {
    StringBuilder text = new StringBuilder();
    for (Step step : pickle.getSteps()) {
      text.append(step.getKeyword()).append(step.getText()).append('\n');
      if (step.getArgument() instanceof DocStringArgument doc) {
        text.append(("\"\"\"\n" + doc.getContent() + "\n\"\"\"").indent(2));
      } else if (step.getArgument() instanceof DataTableArgument table) {
        table.cells().forEach(row -> text.append("  | " + String.join(" | ", row) + " |\n"));
      }
    }
    return List.of(new Source("Scenario", text.toString()));
  }

  @Override
  public CheckResult run(Subject subject) {
    StepRunner idle = idleRunners.poll();
    StepRunner runner = idle == null ? new StepRunner() : idle;
    CheckAttempt attempt = new CheckAttempt(this, subject.implementation());
    try {
      CheckResult result = runner.run(pickle, attempt, subject.lwtools());
      idleRunners.add(runner);
      return result;
    } catch (RuntimeException e) {
      return attempt.endedBy(e);
    }
  }
}
