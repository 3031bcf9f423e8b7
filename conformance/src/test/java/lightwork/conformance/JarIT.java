package lightwork.conformance;

import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lightwork.conformance.check.Check;
import lightwork.conformance.command.CommandLimits;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.ProcessImplementation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;

/** A few golden cases for each tool, through {@code java -jar lightwork.jar}. */
class JarIT {
  private static final Set<String> AREAS =
      Set.of("archive", "command-line", "includes", "link", "listings", "objdump");

  @TestFactory
  @Execution(CONCURRENT)
  Stream<DynamicTest> goldenCases() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Map<String, List<String>> programs = new HashMap<>();
    for (String tool : Implementation.TOOLS) {
      programs.put(tool, List.of(java, "-jar", Checkout.JAR.toString(), tool));
    }
    List<Check> checks =
        CheckTests.chosen(Checkout.goldenCases()).stream()
            .filter(check -> AREAS.contains(check.area()))
            .toList();
    return CheckTests.of(
        Checkout.firstOfEachArea(checks),
        new ProcessImplementation(programs, CommandLimits.DEFAULT));
  }
}
