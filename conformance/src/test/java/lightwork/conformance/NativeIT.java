package lightwork.conformance;

import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.util.List;
import java.util.stream.Stream;
import lightwork.conformance.check.Check;
import lightwork.conformance.command.CommandLimits;
import lightwork.conformance.command.ProcessImplementation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;

/** The suite on the native executable, or a sample of it on the launchers that stand in for it. */
class NativeIT {
  @TestFactory
  @Execution(CONCURRENT)
  Stream<DynamicTest> goldenCases() {
    return tests(Checkout.goldenCases());
  }

  @TestFactory
  @Execution(CONCURRENT)
  Stream<DynamicTest> scenarios() {
    return tests(Checkout.scenarios());
  }

  private static Stream<DynamicTest> tests(List<Check> all) {
    List<Check> checks = CheckTests.chosen(all);
    return CheckTests.of(
        Checkout.hasNativeBuild() ? checks : Checkout.firstOfEachArea(checks),
        ProcessImplementation.in(Checkout.BIN, CommandLimits.DEFAULT));
  }
}
