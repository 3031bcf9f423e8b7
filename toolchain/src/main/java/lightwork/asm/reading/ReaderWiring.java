package lightwork.asm.reading;

import java.util.List;
import lightwork.asm.directives.AddressDirectives;
import lightwork.asm.directives.AssertDirective;
import lightwork.asm.directives.BinaryInclude;
import lightwork.asm.directives.BlockDirectives;
import lightwork.asm.directives.ClockDirectives;
import lightwork.asm.directives.ConditionalDirectives;
import lightwork.asm.directives.Conditions;
import lightwork.asm.directives.Directive;
import lightwork.asm.directives.Handler;
import lightwork.asm.directives.Labels;
import lightwork.asm.directives.LinkageDirectives;
import lightwork.asm.directives.MacroDirectives;
import lightwork.asm.directives.MessageDirectives;
import lightwork.asm.directives.ModuleDirectives;
import lightwork.asm.directives.NumberDirectives;
import lightwork.asm.directives.PaddingDirectives;
import lightwork.asm.directives.PragmaDirectives;
import lightwork.asm.directives.SectionDirectives;
import lightwork.asm.directives.SourceDirectives;
import lightwork.asm.directives.StringDirectives;
import lightwork.asm.directives.StringVariables;
import lightwork.asm.directives.StructureDirectives;
import lightwork.asm.directives.SymbolDirectives;
import lightwork.asm.encoding.Emitter;
import lightwork.asm.extension.ExtensionHost;
import lightwork.asm.extension.Surroundings;
import lightwork.asm.instructions.Instructions;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.pitfalls.BalanceChecks;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.pitfalls.ValueChecks;
import lightwork.asm.program.Format;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Lines;
import lightwork.asm.program.Options;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.sizing.Sizer;
import lightwork.asm.source.Input;
import lightwork.asm.source.SourceFiles;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.BranchPoints;
import lightwork.asm.symbols.Symbols;
import lightwork.expr.Budget;
import lightwork.host.Host;
import org.jspecify.annotations.Nullable;

/** Connects the objects that read a program, giving each only the others that it needs. */
final class ReaderWiring {
  final Lines lines = new Lines();
  final ReportFacts facts;
  final Statement statement;
  final Symbols symbols;
  final Input input;
  final Addresses addresses;
  final Emitter emitter;
  final BranchPoints branchPoints;
  final OperandReader reader;
  final TextChecks textChecks;
  final BalanceChecks balanceChecks;
  final Labels labels;
  final Instructions instructions;
  final ConditionalDirectives conditionals;
  final MacroDirectives macros;
  final StructureDirectives structures;
  final ModuleDirectives modules;
  final AssertDirective asserts;
  final @Nullable ExtensionHost extension;

  private final Options options;
  private final SourceFiles files;
  private final Sizer sizer;
  private final SourceDirectives sources;
  private final SectionDirectives sections;
  private final Handler[] handlers = new Handler[Directive.Family.values().length];

  ReaderWiring(
      Options options,
      @Nullable Surroundings surroundings,
      Host host,
      LineDiagnostics diagnostics,
      Budget budget) {
    this.options = options;
    facts = new ReportFacts(options.keepsReportFacts());
    Format format = options.format();
    ValueChecks valueChecks = new ValueChecks(diagnostics, format == Format.OBJ);
    statement = new Statement(diagnostics);
    symbols = Symbols.create(diagnostics, budget);
    files = new SourceFiles(host, options.includeDirectories());
    input = new Input(options, files, symbols.scopes(), diagnostics.omissions());
    addresses = new Addresses(symbols.resolver(), format == Format.OS9);
    sizer = new Sizer(symbols, addresses, budget, facts);
    emitter = new Emitter(diagnostics, valueChecks);
    branchPoints = new BranchPoints(symbols.definitions());
    reader = new OperandReader(statement, symbols, addresses, branchPoints);
    textChecks = new TextChecks(statement, diagnostics);
    balanceChecks = new BalanceChecks(diagnostics);
    labels = new Labels(statement, symbols, textChecks);
    instructions =
        new Instructions(
            statement,
            reader,
            addresses,
            sizer,
            emitter,
            textChecks,
            lines,
            symbols.resolver(),
            format == Format.OBJ,
            facts);
    Conditions conditions =
        new Conditions(
            statement, reader, symbols, sizer, textChecks, diagnostics, options.warnsOfIfp());
    conditionals =
        new ConditionalDirectives(
            statement, conditions, textChecks, balanceChecks, diagnostics, facts);
    macros = new MacroDirectives(statement, input, symbols.scopes(), facts);
    structures = new StructureDirectives(statement, reader, addresses, symbols, diagnostics, facts);
    modules = new ModuleDirectives(statement, reader, addresses, emitter, format, facts);
    sources = new SourceDirectives(statement, reader, input, files, diagnostics, options, facts);
    sections = new SectionDirectives(statement, addresses, symbols.scopes(), diagnostics, format);
    asserts = new AssertDirective(statement, reader, symbols.operands(), budget);
    NumberDirectives numbers = new NumberDirectives(statement, reader, emitter, textChecks);
    for (Directive.Family family : Directive.Family.values()) {
      handlers[family.ordinal()] =
          switch (family) {
            case NUMBERS -> numbers;
            case STRINGS -> new StringDirectives(statement, emitter, numbers, textChecks);
            case CLOCK -> new ClockDirectives(statement, emitter, host);
            case BLOCKS ->
                new BlockDirectives(
                    statement, reader, addresses, sizer, emitter, diagnostics, facts);
            case PADDING ->
                new PaddingDirectives(statement, reader, addresses, sizer, emitter, diagnostics);
            case ADDRESSES ->
                new AddressDirectives(statement, reader, addresses, valueChecks, format, facts);
            case SYMBOLS -> new SymbolDirectives(statement, reader, labels, facts);
            case CONDITIONS -> conditionals;
            case MACROS -> macros;
            case STRING_VARIABLES -> new StringVariables(statement, input, budget);
            case STRUCTURES -> structures;
            case PRAGMAS -> new PragmaDirectives(statement, input);
            case SOURCE -> sources;
            case BINARY_FILES ->
                new BinaryInclude(statement, reader, files, sizer, emitter, diagnostics);
            case MESSAGES -> new MessageDirectives(statement, conditionals, diagnostics);
            case ASSERTIONS -> asserts;
            case MODULES -> modules;
            case SECTIONS -> sections;
            case LINKAGE -> new LinkageDirectives(statement, addresses, symbols, format);
          };
    }
    for (Options.Define define : options.defines()) {
      symbols.definitions().define(symbols.names().of(define.name()), define);
    }
    options.filesInHand().forEach(files::supply);
    extension = surroundings == null ? null : extend(surroundings);
  }

  private ExtensionHost extend(Surroundings surroundings) {
    ExtensionHost host =
        new ExtensionHost(surroundings, statement, reader, addresses, symbols, emitter);
    for (Directive.Family family : Directive.Family.values()) {
      handlers[family.ordinal()] = host.adapt(family, handlers[family.ordinal()]);
    }
    return host;
  }

  Handler handler(Directive directive) {
    return handlers[directive.family().ordinal()];
  }

  SourceProgram program(List<TestNote> testNotes) {
    return new SourceProgram(
        options,
        lines,
        symbols,
        sizer,
        emitter,
        sections.sections(),
        modules.moduleLines(),
        sources.entry(),
        input.pragmas(),
        files.uses(),
        macros.macros().values(),
        structures.all(),
        asserts.assertions(),
        testNotes,
        facts,
        extension);
  }
}
