package lightwork.asm;

import java.util.List;
import lightwork.asm.directives.Assertion;
import lightwork.asm.encoding.Encoder;
import lightwork.asm.encoding.ModuleChecksums;
import lightwork.asm.encoding.Reference;
import lightwork.asm.extension.Surroundings;
import lightwork.asm.output.Output;
import lightwork.asm.program.Format;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Options;
import lightwork.asm.reading.SourceProgram;
import lightwork.asm.reading.SourceReader;
import lightwork.asm.sizing.FinalSizing;
import lightwork.asm.symbols.MissingNames;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.expr.Budget;
import lightwork.host.Host;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Assembles a program. It prints nothing and writes no file. */
public final class Assembler {
  private final LineDiagnostics diagnostics;
  private final Budget budget = new Budget();

  private Assembler(LineDiagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /**
   * Runs the stages that the options' goal needs, up to the first that finds an error.
   *
   * @param settings says which named warnings are wanted; nothing is added to it
   * @throws Failure if an input file cannot be read
   */
  public static Assembly assemble(Options options, Host host, Diagnostics settings) {
    return assemble(options, null, host, settings);
  }

  /** The same for a source that may go beside a program, as a test file does. */
  public static Assembly assemble(
      Options options, @Nullable Surroundings surroundings, Host host, Diagnostics settings) {
    LineDiagnostics diagnostics =
        new LineDiagnostics(settings, options.goal() == Options.Goal.ASSEMBLE);
    return new Assembler(diagnostics).run(options, surroundings, host);
  }

  private Assembly run(Options options, @Nullable Surroundings surroundings, Host host) {
    SourceProgram program = SourceReader.read(options, surroundings, host, diagnostics, budget);
    Output output = new Output(new Bytes(0), new int[program.sections().size()]);
    try {
      if (options.goal() != Options.Goal.ASSEMBLE) {
        new FinalSizing(program.lines(), program.symbols(), diagnostics).settleAddresses();
      } else if (settleNames(program) && settleLayout(program)) {
        output = encode(program);
      }
    } catch (Failure failure) {
      diagnostics.stop(failure);
    }
    return new Assembly(program, output, diagnostics, host);
  }

  private boolean settleNames(SourceProgram program) {
    if (!diagnostics.hasErrors()) {
      boolean canImport = program.options().format() == Format.OBJ;
      new MissingNames(program.symbols(), diagnostics, canImport).settle(program.finalPragmas());
    }
    return !diagnostics.hasErrors();
  }

  private boolean settleLayout(SourceProgram program) {
    FinalSizing layout = new FinalSizing(program.lines(), program.symbols(), diagnostics);
    layout.settleSizes(program.sizer());
    if (!diagnostics.hasErrors()) {
      layout.settleAddresses();
    }
    return !diagnostics.hasErrors();
  }

  private Output encode(SourceProgram program) {
    List<Reference> references =
        Encoder.encode(program.emitter(), program.symbols(), diagnostics, budget);
    ModuleChecksums.fill(
        program.moduleLines(), program.lines(), program.code(), references, budget);
    diagnostics.admitValueErrors();
    for (Assertion assertion : program.assertions()) {
      assertion.check(program.symbols(), diagnostics);
    }
    Output output = Output.of(program, references, diagnostics);
    if (!diagnostics.hasErrors()) {
      FinalChecks.run(program, references, diagnostics);
    }
    return output;
  }
}
