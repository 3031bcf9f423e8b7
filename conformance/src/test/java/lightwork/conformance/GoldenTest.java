package lightwork.conformance;

import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;

/** The golden cases on the JVM build. */
class GoldenTest {
  @TestFactory
  @Execution(CONCURRENT)
  Stream<DynamicTest> goldenCases() {
    return CheckTests.of(CheckTests.chosen(Checkout.goldenCases()), new InProcess());
  }
}
