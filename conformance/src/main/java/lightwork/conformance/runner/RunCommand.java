package lightwork.conformance.runner;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.CheckResult;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.check.ToolLeftOutException;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.NoAnswerException;
import lightwork.conformance.command.ProcessImplementation;
import lightwork.conformance.command.Subject;
import lightwork.conformance.report.Console;
import lightwork.conformance.report.HtmlPage;
import lightwork.conformance.report.JunitXml;
import lightwork.conformance.report.ReportChapter;
import lightwork.conformance.report.ReportFile;
import lightwork.conformance.report.Tally;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code conform --bin DIR}: runs the suite on an implementation. */
@Command(
    name = "conform",
    customSynopsis = {
      "conform --bin DIR [OPTION...]",
      "       conform record --bin DIR CASE...",
      "       conform cpu [OPTION...] COMMAND..."
    },
    description = "Runs the features and golden cases on an implementation of lwtools 4.25.%n",
    footer = "%nExits with 0 if checks ran and none failed, 1 if not, and 2 if it could not run.",
    sortOptions = false)
final class RunCommand implements Callable<Integer> {
  @Mixin private BinOptions bin = new BinOptions();
  @Mixin private Selection selection = new Selection();

  @Option(
      names = "--tools",
      paramLabel = "TOOL",
      split = ",",
      description = "test only these tools, and leave out the checks that need another")
  private List<String> tools = new ArrayList<>();

  @Option(names = "--list", description = "print the names of the chosen checks, and run none")
  private boolean list;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "run this many checks at once (default: one for each processor)")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--html", paramLabel = "FILE", description = "write a report as one HTML page")
  private @Nullable Path html;

  @Option(names = "--junit", paramLabel = "FILE", description = "write a report as JUnit XML")
  private @Nullable Path junit;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "print this help")
  boolean help;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;

  RunCommand(PrintWriter out, PrintWriter err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    if (list) {
      List<Check> checks = selection.checks();
      checks.forEach(check -> out.println(check.name()));
      return checks.isEmpty() ? 1 : 0;
    }
    checkOptions();
    ProcessImplementation programs = bin.open();
    List<Check> checks = selection.checks();
    Console console = new Console(out, terminal, checks.size(), reportMissing(programs));
    Subject subject = new Subject(onlyChosen(programs), selection.lwtools());
    List<CheckResult> results = ParallelRun.of(checks, subject, jobs, console::show);
    Tally tally = Tally.of(results);
    if (tally.passed() + tally.failed() == 0) {
      err.println("conform: no check suits the filters");
    }
    List<ReportChapter> sections = ReportChapter.of(results, selection.sectionSubjects());
    console.finish(tally, sections);
    if (junit != null) {
      ReportFile.write(junit, JunitXml.of(results));
    }
    if (html != null) {
      String mode = selection.lwtools() ? ", without corrections and extensions" : "";
      ReportFile.write(html, HtmlPage.of("The tools in " + bin.folder() + mode, tally, sections));
    }
    return tally.success() ? 0 : 1;
  }

  /** A mistake should not come to light only after a long run. */
  private void checkOptions() {
    if (jobs < 1) {
      throw new SuiteException("--jobs must be at least 1");
    }
    for (String tool : tools) {
      if (!Implementation.ALL_TOOLS.contains(tool)) {
        throw new SuiteException(
            "'" + tool + "' is not one of " + String.join(", ", Implementation.ALL_TOOLS));
      }
    }
    if (junit != null) {
      ReportFile.prepare(junit);
    }
    if (html != null) {
      ReportFile.prepare(html);
    }
  }

  private boolean isChosen(String tool) {
    return tools.isEmpty() || tools.contains(tool);
  }

  private Implementation onlyChosen(Implementation programs) {
    return (words, folder, input) -> {
      if (!isChosen(words.get(0))) {
        throw new ToolLeftOutException(words.get(0));
      }
      return programs.run(words, folder, input);
    };
  }

  /** Says which tools are missing, and returns the problems that checks will have with them. */
  private Set<String> reportMissing(ProcessImplementation programs) {
    List<String> wanted = selection.lwtools() ? Implementation.TOOLS : Implementation.ALL_TOOLS;
    List<String> present = wanted.stream().filter(programs::has).toList();
    Set<String> problems = new HashSet<>();
    for (String tool : wanted) {
      if (isChosen(tool) && !programs.has(tool)) {
        String problem = NoAnswerException.missing(tool).getMessage();
        problems.add(problem);
        err.printf(
            "conform: %s from %s, so the checks that need it fail; --tools %s leaves them out%n",
            problem, bin.folder(), String.join(",", present));
      }
    }
    return problems;
  }
}
