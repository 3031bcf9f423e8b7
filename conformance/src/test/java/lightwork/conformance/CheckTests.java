package lightwork.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import lightwork.conformance.check.Check;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.Subject;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.reporters.QuietReporter;
import org.junit.jupiter.api.DynamicTest;

/** Makes a JUnit test of each check. {@code -Donly=TEXT} keeps those whose name holds the text. */
final class CheckTests {
  private CheckTests() {}

  static List<Check> chosen(List<Check> checks) {
    assertThat(checks).as("the checks found").isNotEmpty();
    String only = System.getProperty("only", "");
    List<Check> chosen = checks.stream().filter(check -> check.name().contains(only)).toList();
    if (chosen.isEmpty()
        && Checkout.allChecks().stream().noneMatch(check -> check.name().contains(only))) {
      throw new AssertionError("no scenario or golden case has '" + only + "' in its name");
    }
    return chosen;
  }

  static Stream<DynamicTest> of(List<Check> checks, Implementation implementation) {
    Subject subject = new Subject(implementation, false);
    Options options = new Options(new QuietReporter());
    return checks.stream()
        .map(
            check ->
                dynamicTest(
                    check.name(),
                    () -> Approvals.verify(new ReadOnlyApprover(check.run(subject)), options)));
  }
}
