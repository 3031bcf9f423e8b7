package lightwork.conformance.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.command.CommandLimits;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.FileTree;
import lightwork.conformance.command.ProcessImplementation;
import lightwork.conformance.cpu.StepVector;
import lightwork.conformance.report.Printable;
import lightwork.conformance.report.Tally;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code conform cpu COMMAND}: runs the CPU vectors on an emulator. */
@Command(
    name = "cpu",
    customSynopsis = "conform cpu [OPTION...] COMMAND...",
    description = "Runs the single-step vectors of the 6809 and 6309 on an emulator.",
    sortOptions = false)
final class CpuCommand implements Callable<Integer> {
  private static final int SHOWN_FAILURES = 50;
  private static final String EMULATOR = "the emulator";

  @Parameters(
      paramLabel = "COMMAND",
      arity = "1..*",
      description = "a program that reads a vector from each line, and writes a line for each")
  private List<String> command = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "run the vectors whose name holds the text, such as 6809/ or /a6.json")
  private List<String> names = new ArrayList<>();

  @Option(names = "--no-cycles", description = "compare only the states")
  private boolean ignoresCycles;

  @Option(
      names = "--vectors",
      paramLabel = "DIR",
      description = "take the archives from this folder")
  private @Nullable Path folder;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "stop the command after this long on one archive (default: ${DEFAULT-VALUE})")
  private int seconds = CommandLimits.DEFAULT_SECONDS;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "print this help")
  boolean help;

  private final PrintWriter out;
  private long passed;
  private long failed;

  CpuCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    Path archives = folder == null ? Selection.besideTheRunner().resolve("golden/cpu") : folder;
    if (!Files.isDirectory(archives)) {
      throw new SuiteException(archives + " is not a folder");
    }
    for (String name : FileTree.names(archives)) {
      if (name.endsWith(".tar.gz")) {
        run(StepVector.in(archives.resolve(name)).stream().filter(this::isChosen).toList());
      }
    }
    Tally tally = new Tally(passed, failed, 0);
    out.println(tally.line());
    return tally.success() ? 0 : 1;
  }

  private boolean isChosen(StepVector vector) {
    return names.isEmpty() || names.stream().anyMatch(vector.name()::contains);
  }

  private void run(List<StepVector> vectors) {
    if (vectors.isEmpty()) {
      return;
    }
    String questions = vectors.stream().map(v -> v.question() + "\n").collect(Collectors.joining());
    Execution execution =
        new ProcessImplementation(Map.of(EMULATOR, command), CommandLimits.ofSeconds(seconds))
            .run(List.of(EMULATOR), Path.of("").toAbsolutePath(), questions.getBytes(UTF_8));
    List<String> answers = execution.stdoutText().lines().toList();
    if (answers.size() != vectors.size()) {
      out.printf(
          "%s gave %d lines for %d vectors, and the status %d%n",
          EMULATOR, answers.size(), vectors.size(), execution.status());
      execution
          .stderrText()
          .lines()
          .limit(10)
          .forEach(line -> out.println("    " + Printable.of(line)));
    }
    for (int i = 0; i < vectors.size(); i++) {
      StepVector vector = vectors.get(i);
      List<String> faults =
          i < answers.size()
              ? vector.faultsOf(answers.get(i), !ignoresCycles)
              : List.of("no answer");
      if (faults.isEmpty()) {
        passed++;
      } else if (++failed <= SHOWN_FAILURES) {
        out.println("FAILED " + vector.name() + ": " + Printable.of(String.join("; ", faults)));
      }
    }
  }
}
