package lightwork.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lightwork.asm.Assembler;
import lightwork.asm.Assembly;
import lightwork.asm.extension.Footprint;
import lightwork.asm.extension.Surroundings;
import lightwork.asm.program.Format;
import lightwork.asm.program.Options;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.diag.TestProblem;
import lightwork.host.Host;
import lightwork.image.ImageSymbol;
import lightwork.image.ProgramImage;
import lightwork.input.InputFiles;
import lightwork.isa.Processor;
import lightwork.testing.FreeMemory.Gap;
import org.jspecify.annotations.Nullable;

/**
 * Assembles a test file beside a program. That takes a few rounds: one shows which of the program's
 * names the file has its own use for, and the next how much room it needs.
 */
final class TestAssembler {
  private static final int MOST_ROUNDS = 12;

  private final String path;
  private final Options options;
  private final Processor processor;
  private final Host host;
  private final Diagnostics diagnostics;
  private final Set<String> ownNames = new HashSet<>();

  /** One try at the file. */
  private record Round(Assembly assembly, TestReader reader, Footprint footprint) {}

  TestAssembler(
      String path, Options common, Processor processor, Host host, Diagnostics diagnostics) {
    this.path = path;
    this.processor = processor;
    this.host = host;
    this.diagnostics = diagnostics;
    byte[] content = new InputFiles(host, Host.INPUT_LIMIT).read(path);
    options = common.forImage(List.of(new Options.FileInHand(path, content)));
    options.format(Format.DECB);
  }

  /** The names that the file uses, and neither it nor a program defines. */
  List<String> missingNames(BuiltProgram program) {
    return assemble(program, List.of()).footprint().undefinedNames();
  }

  /** The file, or null after adding errors to the diagnostics. */
  @Nullable TestFile place(BuiltProgram program) {
    List<Gap> blocks = List.of();
    List<Integer> numbers = List.of(); // Those of one round, lest one move with the code.
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Round result = assemble(program, blocks);
      if (result.assembly().hasErrors()) {
        reportErrors(result, program);
        return null;
      }
      numbers = round == 0 ? result.footprint().numbers() : numbers;
      List<Integer> sizes = result.footprint().blockSizes();
      FreeMemory free = new FreeMemory(program.image());
      result.footprint().fixedSpans().forEach(free::avoid);
      numbers.forEach(free::avoidNamed);
      List<Gap> needed = new ArrayList<>();
      boolean fits = sizes.size() == blocks.size();
      for (int i = 0; fits && i < sizes.size(); i++) {
        fits = sizes.get(i) <= blocks.get(i).size();
      }
      for (int i = 0; i < sizes.size(); i++) {
        // A size can depend on the address, so a block that has outgrown its room gets extra.
        int size = fits ? blocks.get(i).size() : sizes.get(i) + (round == 0 ? 0 : 1 << round);
        needed.add(require(free.take(size), size, "the code"));
      }
      if (needed.equals(blocks)) {
        return finish(result, blocks, require(free.stack(), FreeMemory.LEAST_STACK, "the stack"));
      }
      blocks = needed;
    }
    throw new Failure(TestProblem.UNSETTLED_PLACE, path);
  }

  private Gap require(@Nullable Gap gap, int size, String what) {
    if (gap == null) {
      throw new Failure(TestProblem.NO_ROOM_FOR_TESTS, size, what, path);
    }
    return gap;
  }

  /** Where only this class knows why a name is undefined, its advice replaces the assembler's. */
  private void reportErrors(Round round, BuiltProgram program) {
    Diagnostics found = new Diagnostics();
    round.assembly().report(found);
    for (Diagnostic diagnostic : found.all()) {
      boolean isUndefined = diagnostic.is(SourceProblem.UNDEFINED_SYMBOL);
      String advice = isUndefined ? adviceFor(diagnostic.subject(), round.reader(), program) : null;
      diagnostics.add(
          advice == null ? diagnostic : diagnostic.reworded(diagnostic.text()).help(advice));
    }
  }

  private static @Nullable String adviceFor(String name, TestReader reader, BuiltProgram program) {
    if (reader.hasRange(name)) {
      return "the name of an EACH serves only the test directives below it in its test; GIVEN can"
          + " put it in a register";
    }
    return program.hiddenNames().contains(name)
        ? "the program defines it, but does not export it"
        : null;
  }

  private Round assemble(BuiltProgram program, List<Gap> blocks) {
    List<Integer> origins = new ArrayList<>();
    blocks.forEach(block -> origins.add(block.start()));
    int trialOrigin = new FreeMemory(program.image()).largest(0).start();
    while (true) {
      List<ImageSymbol> lent = new ArrayList<>();
      for (ImageSymbol symbol : program.image().symbols()) {
        if (symbol.isGlobal() && !ownNames.contains(symbol.name())) {
          lent.add(symbol);
        }
      }
      for (ImageSymbol symbol : lent) {
        if (symbol.name().indexOf('$') >= 0) { // Only under this pragma can a line name it.
          options.pragmas("dollarnotlocal");
          break;
        }
      }
      TestReader reader = new TestReader(processor);
      Surroundings surroundings =
          new Surroundings(reader, lent, program.macros(), origins, trialOrigin);
      Assembly assembly = Assembler.assemble(options, surroundings, host, diagnostics);
      Footprint footprint = assembly.footprint();
      if (!ownNames.addAll(footprint.redefinedNames())) {
        return new Round(assembly, reader, footprint);
      }
    }
  }

  private @Nullable TestFile finish(Round round, List<Gap> blocks, Gap stack) {
    round.assembly().report(diagnostics);
    TestReader reader = round.reader();
    if (reader.tests.isEmpty()) {
      diagnostics.add(TestProblem.NO_TEST_IN_FILE, path);
    }
    for (UnitTest test : reader.tests) {
      for (Range range : test.ranges()) {
        if (range.size() < 1) {
          Diagnostic empty = Diagnostic.of(TestProblem.EMPTY_RANGE, range.first(), range.last());
          diagnostics.add(range.source().locate(empty));
        }
      }
    }
    ProgramImage image = round.assembly().image();
    return diagnostics.hasErrors()
        ? null
        : new TestFile(
            path,
            image,
            reader.tests,
            reader.checkpoints,
            reader.recorded,
            blocks,
            stack.end(),
            stack.start(),
            round.assembly().filesRead());
  }
}
