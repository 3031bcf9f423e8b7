package lightwork.conformance;

import static lightwork.conformance.Fixtures.bytes;
import static lightwork.conformance.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import lightwork.conformance.check.CheckResult;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.Subject;
import lightwork.conformance.golden.GoldenCases;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.reporters.AutoApproveReporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadOnlyApproverTest {
  @Test
  void notEvenTheAutoApproveReporterReplacesAGoldenFile(@TempDir Path golden) {
    write(golden, "data/one/case.txt", "$ lwasm\n");
    write(golden, "data/one/expected/stdout.1", "AB");
    Subject wrong =
        new Subject((words, folder, input) -> new Execution(0, bytes("AC"), bytes("")), false);
    CheckResult result = GoldenCases.in(golden).get(0).run(wrong);

    assertThatThrownBy(
            () ->
                Approvals.verify(
                    new ReadOnlyApprover(result), new Options(new AutoApproveReporter())))
        .hasMessageContainingAll("golden/data/one", "offset 1", "-000000  41 42", "+000000  41 43");
    assertThat(golden.resolve("data/one/expected/stdout.1")).hasContent("AB");
  }
}
