package lightwork.conformance;

import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;

/** The features on the JVM build. */
class FeaturesTest {
  @TestFactory
  @Execution(CONCURRENT)
  Stream<DynamicTest> scenarios() {
    return CheckTests.of(CheckTests.chosen(Checkout.scenarios()), new InProcess());
  }
}
