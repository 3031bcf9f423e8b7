package lightwork.conformance.feature;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.eventbus.EventBus;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.java.JavaBackendProviderService;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestStepFinished;
import java.net.URI;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import lightwork.conformance.check.CheckAttempt;
import lightwork.conformance.check.CheckResult;
import lightwork.conformance.command.Subject;

/**
 * A Cucumber runner with the step definitions loaded, for one scenario at a time. It is put
 * together here as Cucumber's launchers can hand the steps an object only through a static field.
 */
final class StepRunner {
  private static final URI GLUE = URI.create("classpath:/lightwork/conformance/steps");

  private final StepObjects objects = new StepObjects();
  private final List<TestStepFinished> steps = new ArrayList<>();
  private final Runner runner;

  StepRunner() {
    EventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
    bus.registerHandlerFor(TestStepFinished.class, steps::add);
    Backend backend =
        new JavaBackendProviderService().create(objects, objects, StepRunner.class::getClassLoader);
    runner =
        new Runner(
            bus, List.of(backend), objects, new RuntimeOptionsBuilder().addGlue(GLUE).build());
  }

  CheckResult run(Pickle pickle, CheckAttempt attempt, boolean lwtools) {
    steps.clear();
    objects.provide(new Subject(attempt, lwtools));
    runner.runPickle(pickle);
    for (TestStepFinished step : steps) {
      if (step.getResult().getStatus() != Status.PASSED) {
        return stoppedAt(step, attempt);
      }
    }
    return pickle.getSteps().isEmpty()
        ? attempt.failed("the scenario has no steps")
        : attempt.passed();
  }

  private static CheckResult stoppedAt(TestStepFinished event, CheckAttempt attempt) {
    Throwable error = event.getResult().getError();
    CheckResult result =
        error == null ? attempt.failed("the step has no definition") : attempt.endedBy(error);
    if (result.failed() && event.getTestStep() instanceof PickleStepTestStep test) {
      var step = test.getStep();
      return attempt.failed(
          "%s\nat line %d: %s%s"
              .formatted(result.problem(), step.getLine(), step.getKeyword(), step.getText()));
    }
    return result;
  }
}
