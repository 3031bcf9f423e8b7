package lightwork.cli;

import java.util.List;
import lightwork.asm.Assembler;
import lightwork.asm.Assembly;
import lightwork.asm.program.Format;
import lightwork.asm.program.Options;
import lightwork.asm.report.ListingStyle;
import lightwork.diag.Diagnostics;
import lightwork.host.Outputs;
import lightwork.text.Pieces;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Runs lwasm; see docs/reference/lwasm-command-line.md. */
final class AssemblerCommand implements Command {
  private final Run run;
  private final SourceOptions source = new SourceOptions();
  private final Options options = source.options;
  private final ListingStyle style = new ListingStyle();

  /** The options that were given, with their latest arguments. */
  private final @Nullable String[] given = new String[AssemblerOption.values().length];

  AssemblerCommand(Run run) {
    this.run = run;
  }

  @Override
  public void accept(Option option, String argument) {
    AssemblerOption own = (AssemblerOption) option;
    given[own.ordinal()] = argument.isEmpty() ? Outputs.STANDARD_OUTPUT : argument;
    switch (own) {
      case OUTPUT -> options.outputName(argument);
      case NO_OUTPUT -> options.makeNoOutput();
      case FORMAT -> format(argument);
      case DECB, RAW, FLEX, OBJ, DRAGON, ABS -> format(own.spec().name());
      case CPU_6309, CPU_6809, COMPAT_6800 -> options.pragmas(own.spec().name());
      case PRAGMA -> options.pragmas(argument);
      case DEFINE -> source.define(argument);
      case INCLUDE_DIRECTORY -> options.includeDirectories().add(argument);
      case LIST, DEBUG_INFO, SIZE_REPORT -> options.keepReportFacts();
      case LIST_NO_FILES -> style.leaveOutNames();
      case TABS -> style.tabs(argument);
      case LIST_COLUMNS -> style.columns(argument);
      case NO_WARN -> noWarn(Text.lower(argument));
      case ERROR_FORMAT -> run.errorFormat(option, argument);
      default -> {}
    }
  }

  private void format(String name) {
    Run.choice(AssemblerOption.FORMAT, Text.lower(name));
    options.format(Format.named(name));
  }

  private void noWarn(String word) {
    if (word.equals("ifp1") || word.equals("ifp2")) {
      options.silenceIfp();
    }
  }

  private boolean has(AssemblerOption option) {
    return given[option.ordinal()] != null;
  }

  @Override
  public int run(List<String> files) {
    options.inputs().addAll(files);
    options.goal(goal());
    if (options.goal() != Options.Goal.ASSEMBLE) {
      given[AssemblerOption.SIZE_REPORT.ordinal()] = null; // Sizes are not settled.
    }
    planFiles();
    Diagnostics diagnostics = run.diagnostics();
    source.reportWarnings(diagnostics);
    Assembly assembly = Assembler.assemble(options, run.host(), diagnostics);
    if (assembly.hasErrors()
        && has(AssemblerOption.UNICORNS)
        && options.goal() == Options.Goal.ASSEMBLE) {
      run.print(assembly.editorRecords());
      assembly.reportStop(diagnostics);
      return 1;
    }
    assembly.report(diagnostics);
    if (!diagnostics.hasErrors()) {
      run.write(outputs(assembly), assembly.filesRead());
      assembly.failedNotes().forEach(diagnostics::add);
    }
    return 0;
  }

  private Options.Goal goal() {
    if (has(AssemblerOption.PREPROCESS)) {
      return Options.Goal.PREPROCESS;
    }
    if (has(AssemblerOption.DEPEND_NO_ERROR)) {
      return Options.Goal.DEPEND_LENIENTLY;
    }
    return has(AssemblerOption.DEPEND) ? Options.Goal.DEPEND : Options.Goal.ASSEMBLE;
  }

  private void planFiles() {
    if (options.makesOutput()) {
      run.plan(options.outputName());
    }
    for (AssemblerOption report : reports()) {
      run.planReport(given[report.ordinal()]);
    }
  }

  /** The reports that the run may make, in the order in which standard output takes them. */
  private List<AssemblerOption> reports() {
    return options.goal() == Options.Goal.PREPROCESS
        ? List.of()
        : List.of(
            AssemblerOption.SYMBOL_DUMP,
            AssemblerOption.LIST,
            AssemblerOption.MAP,
            AssemblerOption.DEBUG_INFO,
            AssemblerOption.DEPFILE,
            AssemblerOption.SIZE_REPORT);
  }

  private Outputs outputs(Assembly assembly) {
    Outputs outputs = new Outputs();
    if (options.goal() == Options.Goal.PREPROCESS) {
      outputs.print(assembly.preprocessed());
      return outputs;
    }
    if (options.goal() != Options.Goal.ASSEMBLE) {
      outputs.print(assembly.dependencyList());
    } else if (options.makesOutput()) {
      outputs.file(options.outputName(), assembly.output());
    }
    if (has(AssemblerOption.UNICORNS)) {
      outputs.print(assembly.editorRecords());
    }
    for (AssemblerOption report : reports()) {
      String path = given[report.ordinal()];
      if (path != null) {
        outputs.report(path, report(report, assembly));
      }
    }
    return outputs;
  }

  private Pieces report(AssemblerOption report, Assembly assembly) {
    return switch (report) {
      case SYMBOL_DUMP -> Pieces.of(assembly.symbolDump());
      case MAP -> Pieces.of(assembly.map());
      case DEBUG_INFO -> Pieces.of(assembly.debugInfo());
      case SIZE_REPORT -> Pieces.of(assembly.sizeReport());
      case DEPFILE -> Pieces.of(assembly.makeRule());
      default -> listing(assembly);
    };
  }

  private Pieces listing(Assembly assembly) {
    return has(AssemblerOption.SYMBOLS) || has(AssemblerOption.SYMBOLS_NO_LOCALS)
        ? assembly.listingWithSymbols(style, !has(AssemblerOption.SYMBOLS_NO_LOCALS))
        : assembly.listing(style);
  }
}
