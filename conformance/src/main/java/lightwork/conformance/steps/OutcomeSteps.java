package lightwork.conformance.steps;

import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.List;
import lightwork.conformance.command.LocatedMessage;
import org.jspecify.annotations.Nullable;

/** The steps that check how a command ended: its output file, its status and its diagnostics. */
public final class OutcomeSteps {
  private static final String LINES = "(\\d+(?:, \\d+)*)";

  private final Terminal terminal;

  OutcomeSteps(Terminal terminal) {
    this.terminal = terminal;
  }

  @Then("^the result is (?!an error|errors )(.+)$")
  @Then("^the result is:$")
  public void resultIs(String bytes) {
    Expect.bytes(Terminal.OUTPUT, bytes, terminal.file(Terminal.OUTPUT));
  }

  @Then("^the command succeeds$")
  public void succeeds() {
    Expect.same("the exit status", 0, terminal.execution().status());
  }

  @Then("^(?:the command fails|the result is an error)$")
  public void fails() {
    terminal.expectFailure();
  }

  @Then("^the exit status is ([1-9]\\d?)$")
  public void failsWithStatus(int status) {
    terminal.expectFailure();
    Expect.same("the exit status", status, terminal.execution().status());
  }

  @Then("^the result is an error on line (\\d+)$")
  public void firstErrorOn(int line) {
    firstErrorAt(Terminal.SOURCE + ":" + line);
  }

  /** Errors that follow from the first are not specified, so they do not count. */
  @Then("^the result is an error at (\\S+)$")
  public void firstErrorAt(String place) {
    Expect.same("the first error", place, errors().stream().findFirst().orElse("none"));
  }

  @Then("^the result is errors on lines " + LINES + "$")
  @Then("^the result is an error on line (\\d+) alone$")
  public void errorsOn(String lines) {
    Expect.same("the errors", inSource(lines), errors());
  }

  @Then("^there (?:is a warning on line|are warnings on lines) " + LINES + "$")
  public void warningsOn(String lines) {
    Expect.same("the warnings", inSource(lines), places(terminal.messages().warnings()));
  }

  @Then("^there are no warnings$")
  public void noWarnings() {
    Expect.same("the warnings", List.of(), places(terminal.messages().warnings()));
  }

  @Then("^the warning ([a-z-]+) is given on lines? " + LINES + "$")
  public void namedWarningOn(String name, String lines) {
    List<String> given =
        terminal.messages().namedWarnings().stream()
            .filter(warning -> name.equals(warning.tag()))
            .map(LocatedMessage::place)
            .toList();
    Expect.same("the warning " + name, inSource(lines), given);
  }

  @Then("^the warning ([a-z-]+) is (not )?given$")
  public void namedWarning(String name, @Nullable String not) {
    boolean given =
        terminal.execution().stderrText().lines().anyMatch(l -> l.endsWith(" [-W" + name + "]"));
    if (given != (not == null)) {
      throw new AssertionError("the warning " + name + (given ? " was given" : " was not given"));
    }
  }

  private List<String> errors() {
    terminal.expectFailure();
    return places(terminal.messages().errors());
  }

  private static List<String> places(List<LocatedMessage> diagnostics) {
    return diagnostics.stream().map(LocatedMessage::place).distinct().toList();
  }

  private static List<String> inSource(String lines) {
    return Arrays.stream(lines.split(", ")).map(line -> Terminal.SOURCE + ":" + line).toList();
  }
}
