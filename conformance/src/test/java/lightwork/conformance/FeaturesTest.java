package lightwork.conformance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.stream.Stream;
import lightwork.conformance.check.Result;
import lightwork.conformance.command.Subject;
import lightwork.conformance.feature.Features;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The features on the JVM build. {@code -Donly=TEXT} keeps those whose name holds the text. */
class FeaturesTest {
  @TestFactory
  Stream<DynamicTest> scenarios() {
    Subject subject = new Subject(new InProcess(), false);
    return Features.in(Path.of("../features")).stream()
        .filter(check -> check.name().contains(System.getProperty("only", "")))
        .map(
            check ->
                dynamicTest(
                    check.name(),
                    () -> {
                      Result result = check.run(subject);
                      assertFalse(result.failed(), result::describe);
                    }));
  }
}
