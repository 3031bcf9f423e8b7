package lightwork.conformance.runner;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.ProcessImplementation;
import lightwork.conformance.command.Scratch;
import lightwork.conformance.golden.Recorder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code conform record --bin DIR CASE}: fills in new golden cases from lwtools. */
@Command(
    name = "record",
    customSynopsis = "conform record --bin DIR [OPTION...] CASE...",
    description = "Fills in the results of a new golden case from your own lwtools 4.25.",
    sortOptions = false)
final class RecordCommand implements Callable<Integer> {
  /** lwobjdump has no options, so the company that it keeps must speak for it. */
  private static final List<String> WITH_VERSION = List.of("lwasm", "lwlink", "lwar");

  @Mixin private BinOptions bin = new BinOptions();

  @Parameters(
      paramLabel = "CASE",
      arity = "1..*",
      description = "a folder with the inputs, and a case.txt that has commands but no verdicts")
  private List<Path> cases = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "print this help")
  boolean help;

  private final PrintWriter out;
  private final PrintWriter err;

  RecordCommand(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() {
    ProcessImplementation source = bin.open();
    List<String> tools = WITH_VERSION.stream().filter(source::has).toList();
    if (tools.isEmpty()) {
      throw new SuiteException(bin.folder() + " has no tool that can tell its version");
    }
    tools.forEach(tool -> checkVersion(source, tool));
    for (Path folder : cases) {
      List<String> files = new Recorder(source).record(folder);
      out.println(
          "recorded " + folder + ": " + (files.isEmpty() ? "no files" : String.join(", ", files)));
    }
    return 0;
  }

  private void checkVersion(ProcessImplementation source, String tool) {
    Execution answer;
    try (Scratch scratch = new Scratch()) {
      answer = source.run(List.of(tool, "--version"), scratch.folder());
    }
    String version = answer.stdoutText() + answer.stderrText();
    if (version.contains("Lightwork")) {
      throw new SuiteException(
          "%s is Lightwork's own; golden results come only from the original lwtools"
              .formatted(bin.folder().resolve(tool)));
    }
    if (!version.contains("lwtools 4.25")) {
      err.println("conform: warning: " + tool + " --version does not say 'lwtools 4.25'");
    }
  }
}
