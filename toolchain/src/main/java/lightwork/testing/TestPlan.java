package lightwork.testing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.TestProblem;
import lightwork.host.Host;
import lightwork.image.Span;
import lightwork.machine.Coverage;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** A program and its test files, built and ready to run. It prints nothing and writes no file. */
public final class TestPlan {
  /** Hears of a run as it goes. */
  public interface Listener {
    long millis();

    /** Is told now and then how far a test has come, and says whether to go on. */
    boolean goesOn(String test, long casesDone, long cases);

    /** Is told how a test ended, and says whether to go on. */
    boolean ended(TestResult result);
  }

  private final BuiltProgram program;
  private final List<TestFile> files;
  private final TestSettings settings;
  private final Diagnostics diagnostics;
  private @Nullable Coverage coverage;

  private TestPlan(
      BuiltProgram program, List<TestFile> files, TestSettings settings, Diagnostics diagnostics) {
    this.program = program;
    this.files = files;
    this.settings = settings;
    this.diagnostics = diagnostics;
  }

  /** Builds everything, or returns null after adding errors to the diagnostics. */
  public static @Nullable TestPlan build(
      ProgramRecipe recipe,
      List<String> testPaths,
      TestSettings settings,
      Host host,
      Diagnostics diagnostics) {
    ProgramBuilder builder = new ProgramBuilder(recipe, host, diagnostics);
    BuiltProgram program = builder.build();
    if (program == null) {
      return null;
    }
    List<TestAssembler> assemblers = new ArrayList<>();
    Set<String> missing = new LinkedHashSet<>();
    for (String path : testPaths) {
      TestAssembler assembler =
          new TestAssembler(path, recipe.assembly(), settings.processor(), host, diagnostics);
      assemblers.add(assembler);
      missing.addAll(builder.links() ? assembler.missingNames(program) : List.of());
    }
    program = builder.withMembersFor(program, new ArrayList<>(missing));
    List<TestFile> files = new ArrayList<>();
    for (TestAssembler assembler : assemblers) {
      TestFile file = program == null ? null : assembler.place(program);
      if (file != null) {
        files.add(file);
      }
    }
    return program == null || diagnostics.hasErrors()
        ? null
        : new TestPlan(program, files, settings, diagnostics);
  }

  /** The paths of all files that were read. */
  public List<String> filesRead() {
    List<String> paths = new ArrayList<>(program.filesRead());
    files.forEach(file -> paths.addAll(file.filesRead()));
    return paths;
  }

  /** The names of all tests. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    files.forEach(file -> file.tests().forEach(test -> names.add(test.name())));
    return names;
  }

  /** Makes the run count what {@link #coverage} reports. */
  public void measureCoverage() {
    coverage = new Coverage();
    boolean hasLines = false;
    for (Span span : program.image().spans()) {
      hasLines |= span.line() != null;
    }
    if (!hasLines) {
      diagnostics.add(TestProblem.NO_SOURCE_LINES);
    }
  }

  public Bytes coverage() {
    return coverage == null ? new Bytes() : coverage.write(program.image());
  }

  /** Runs the tests whose names hold one of some texts, or all if none is given. */
  public List<TestResult> run(List<String> texts, Listener listener) {
    List<TestResult> results = new ArrayList<>();
    for (TestFile file : files) {
      FileRunner runner = new FileRunner(file, program.image(), settings, listener);
      if (coverage != null) {
        coverage.watch(runner.machine());
      }
      boolean[] hasPassed = new boolean[file.tests().size()];
      for (int i = 0; i < hasPassed.length; i++) {
        if (isChosen(file.tests().get(i).name(), texts)) {
          TestResult result = runner.run(i);
          results.add(result);
          hasPassed[i] = result.hasPassed();
          if (!listener.ended(result)) {
            return results;
          }
        }
      }
      warnOfIdleChecks(file, hasPassed);
    }
    return results;
  }

  private static boolean isChosen(String name, List<String> texts) {
    boolean isChosen = texts.isEmpty();
    for (String text : texts) {
      isChosen |= name.contains(text);
    }
    return isChosen;
  }

  /** A check in a helper can be judged only when every test has run to its end. */
  private void warnOfIdleChecks(TestFile file, boolean[] hasPassed) {
    boolean allPassed = true;
    for (boolean passed : hasPassed) {
      allPassed &= passed;
    }
    for (Checkpoint checkpoint : file.checkpoints()) {
      boolean hadItsChance = checkpoint.test < 0 ? allPassed : hasPassed[checkpoint.test];
      if (checkpoint.isCheck && !checkpoint.wasReached && hadItsChance) {
        diagnostics.add(checkpoint.source.locate(Diagnostic.of(TestProblem.NEVER_CHECKED)));
      }
    }
  }
}
