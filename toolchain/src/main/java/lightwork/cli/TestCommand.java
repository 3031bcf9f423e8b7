package lightwork.cli;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Format;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.TestProblem;
import lightwork.host.Outputs;
import lightwork.host.WallTime;
import lightwork.isa.Processor;
import lightwork.link.LinkFormat;
import lightwork.link.LinkRequest;
import lightwork.testing.JunitReport;
import lightwork.testing.ProgramRecipe;
import lightwork.testing.TestPlan;
import lightwork.testing.TestResult;
import lightwork.testing.TestSettings;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** The command lwtest; see docs/reference/lwtest.md. */
final class TestCommand implements Command {
  private final Run run;
  private final SourceOptions source = new SourceOptions();
  private final List<String> names = new ArrayList<>();
  private final List<String> sectionBases = new ArrayList<>();
  private final List<String> libraries = new ArrayList<>();
  private final List<String> libraryPaths = new ArrayList<>();
  private Processor processor = Processor.MC6809;
  private long maxCycles = 100_000_000;
  private long samples = 1 << 20;
  private long seed = 1;
  private boolean allowsUnset;
  private boolean makesObjects;
  private LinkFormat format = LinkFormat.DECB;
  private @Nullable String script;
  private @Nullable String junit;
  private @Nullable String coverage;

  TestCommand(Run run) {
    this.run = run;
  }

  @Override
  public void accept(Option option, String argument) {
    switch ((TestOption) option) {
      case CPU -> processor = OptionValues.processor(option, argument);
      case NAME -> names.add(argument);
      case JUNIT -> junit = argument;
      case COVERAGE -> coverage = argument;
      case MAX_CYCLES -> maxCycles = OptionValues.count(option, argument, 1);
      case SAMPLES ->
          samples = Math.min(Integer.MAX_VALUE, OptionValues.count(option, argument, 1));
      case SEED -> seed = OptionValues.count(option, argument, 0);
      case ALLOW_UNSET -> allowsUnset = true;
      case DEFINE -> source.define(argument);
      case INCLUDE_DIRECTORY -> source.options.includeDirectories().add(argument);
      case PRAGMA -> source.options.pragmas(argument);
      case FORMAT -> format(option, Text.lower(argument));
      case OBJ -> makesObjects = true;
      case SCRIPT -> script = argument;
      case SECTION_BASE -> sectionBases.add(argument);
      case LIBRARY -> libraries.add(argument);
      case LIBRARY_PATH -> libraryPaths.add(argument);
      case ERROR_FORMAT -> run.errorFormat(option, argument);
    }
  }

  private void format(Option option, String word) {
    Run.choice(option, word);
    for (Format candidate : Format.values()) {
      if (candidate.word().equals(word)) {
        source.options.format(candidate);
      }
    }
    format = LinkCommand.format(word);
  }

  @Override
  public int run(List<String> files) {
    List<String> tests = new ArrayList<>();
    List<String> program = new ArrayList<>();
    for (String file : files) {
      (Text.lower(file).endsWith(".test") ? tests : program).add(file);
    }
    if (tests.isEmpty()) {
      throw new Failure(TestProblem.NO_TEST_FILE);
    }
    run.planReport(junit);
    run.planReport(coverage);
    source.reportWarnings(run.diagnostics());
    TestSettings settings = new TestSettings(processor, maxCycles, samples, seed, allowsUnset);
    TestPlan plan = TestPlan.build(recipe(program), tests, settings, run.host(), run.diagnostics());
    return plan == null ? 1 : runTests(plan);
  }

  /** An entry address is given, so that the program needs no entry symbol. */
  private ProgramRecipe recipe(List<String> files) {
    LinkRequest link =
        new LinkRequest(
            files, libraries, libraryPaths, "/", format, script, sectionBases, "0", "a.out");
    boolean mustLink =
        makesObjects || script != null || !libraries.isEmpty() || !sectionBases.isEmpty();
    return new ProgramRecipe(source.options, link, mustLink);
  }

  private int runTests(TestPlan plan) {
    run.checkWritable(junit, plan.filesRead());
    run.checkWritable(coverage, plan.filesRead());
    if (coverage != null) {
      plan.measureCoverage();
    }
    run.showDiagnostics();
    run.host().catchInterrupt();
    WallTime start = run.host().now();
    TestPrinter printer = new TestPrinter(run);
    List<TestResult> results = plan.run(names, printer);
    if (results.isEmpty()) {
      run.diagnostics().add(whyNoneRan(plan.names()));
    }
    run.showDiagnostics();
    Outputs outputs = new Outputs();
    if (junit != null) {
      outputs.report(junit, JunitReport.write(results, processor, start));
    }
    if (coverage != null) {
      outputs.report(coverage, plan.coverage());
    }
    outputs.print(printer.lastLine());
    run.write(outputs, plan.filesRead());
    return run.host().wasInterrupted() ? Run.INTERRUPTED_STATUS : printer.hasFailures() ? 1 : 0;
  }

  private Diagnostic whyNoneRan(List<String> all) {
    return all.isEmpty()
        ? Diagnostic.of(TestProblem.NO_TEST_RAN, "the test files hold none")
        : Diagnostic.of(TestProblem.NO_TEST_RAN, "no name holds " + Text.list(names, "or"))
            .suggest(names.get(0), all);
  }
}
