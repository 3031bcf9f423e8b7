package lightwork.conformance.golden;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.CheckAttempt;
import lightwork.conformance.check.CheckResult;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.check.ToolLeftOutException;
import lightwork.conformance.command.NoAnswerException;
import lightwork.conformance.command.Subject;
import lightwork.conformance.diff.Diff;

/**
 * Inputs, commands, and what lwtools 4.25 made of them.
 *
 * @param path where the case is below the golden folder
 * @param files reads the case, which is put off as a run may select only a few
 */
record GoldenCase(String path, Supplier<Map<String, byte[]>> files) implements Check {
  @Override
  public Kind kind() {
    return Kind.GOLDEN;
  }

  @Override
  public String area() {
    return path.split("/", 2)[0];
  }

  @Override
  public String name() {
    return "golden/" + path;
  }

  @Override
  public List<String> tags() {
    return List.of();
  }

  @Override
  public List<Source> sources() {
    CaseFiles content = CaseFiles.of(files.get());
    List<Source> sources = new ArrayList<>();
    sources.add(new Source(CaseScript.FILE, content.script()));
    content.inputs().forEach((name, bytes) -> sources.add(new Source(name, Diff.show(bytes))));
    return sources;
  }

  @Override
  public CheckResult run(Subject subject) {
    CheckAttempt attempt = new CheckAttempt(this, subject.implementation());
    try {
      CaseFiles content = CaseFiles.of(files.get());
      List<String> differences =
          Outcome.recordedIn(content).differences(Outcome.ofRunning(content, attempt));
      return differences.isEmpty()
          ? attempt.passed()
          : attempt.failed(String.join("\n", differences));
    } catch (NoAnswerException | ToolLeftOutException | SuiteException | UncheckedIOException e) {
      return attempt.endedBy(e);
    }
  }
}
