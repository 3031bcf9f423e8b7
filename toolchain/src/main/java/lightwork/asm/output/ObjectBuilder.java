package lightwork.asm.output;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.pitfalls.ObjectChecks;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Scopes;
import lightwork.asm.program.Section;
import lightwork.asm.reading.SourceProgram;
import lightwork.asm.symbols.Definitions;
import lightwork.asm.symbols.Symbol;
import lightwork.asm.symbols.SymbolOrder;
import lightwork.asm.symbols.Symbols;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import lightwork.object.ObjectFile;
import lightwork.object.ObjectSection;
import lightwork.object.ObjectSymbol;
import lightwork.object.Relocation;
import lightwork.object.Slice;

/** Makes the object file of a program; see docs/reference/object-format.md#what-lwasm-writes. */
final class ObjectBuilder {
  private final SourceProgram program;
  private final Symbols symbols;
  private final LineDiagnostics diagnostics;
  private final ObjectChecks checks;

  // The symbols and the exports of each section.
  private final List<List<Symbol>> members = new ArrayList<>();
  private final List<List<ObjectSymbol>> exports = new ArrayList<>();

  /**
   * Whether an EQU can still find a later local; see docs/reference/object-format.md#local-symbols.
   */
  private boolean findsLocals = true;

  private ObjectBuilder(SourceProgram program, LineDiagnostics diagnostics) {
    this.program = program;
    this.diagnostics = diagnostics;
    symbols = program.symbols();
    checks = new ObjectChecks(diagnostics, symbols.unknowns());
    for (int i = 0; i < program.sections().size(); i++) {
      members.add(new ArrayList<>());
      exports.add(new ArrayList<>());
    }
  }

  static ObjectFile build(
      SourceProgram program, List<SectionContents> contents, LineDiagnostics diagnostics) {
    ObjectBuilder builder = new ObjectBuilder(program, diagnostics);
    builder.sortSymbols();
    builder.sortExports();
    List<ObjectSection> sections = new ArrayList<>();
    for (int i = contents.size() - 1; i >= 0; i--) {
      sections.add(builder.section(contents.get(i)));
    }
    return new ObjectFile(sections);
  }

  private void sortSymbols() {
    for (Symbol symbol : SymbolOrder.sorted(symbols.table())) {
      Section section = symbol.section();
      if (section != null && !symbol.isSet()) {
        members.get(section.index()).add(symbol);
      }
    }
  }

  private void sortExports() {
    List<Definitions.Export> mentions = symbols.definitions().exports();
    for (int i = mentions.size() - 1; i >= 0; i--) {
      Definitions.Export export = mentions.get(i);
      Symbol symbol = symbols.exported(export.name(), program.finalPragmas());
      if (symbol == null) {
        continue;
      }
      Section section = symbol.section();
      Value value =
          symbols
              .resolver()
              .resolve(symbol.value(), export.span().line().scope(), program.finalPragmas());
      Value offset = section == null ? value : symbols.resolver().relativeTo(section, value);
      checks.export(export, section, value, offset);
      if (section != null && offset instanceof Constant constant) {
        exports
            .get(section.index())
            .add(new ObjectSymbol(export.name().toString(), constant.number()));
      }
    }
  }

  private ObjectSection section(SectionContents contents) {
    Section section = contents.section();
    List<Integer> flags = new ArrayList<>();
    if (section.isBss()) {
      flags.add(ObjectSection.BSS);
    }
    if (section.isConstant()) {
      flags.add(ObjectSection.CONSTANT);
    }
    List<ObjectSymbol> locals = locals(section);
    List<ObjectSymbol> exported = exports.get(section.index());
    List<Relocation> relocations =
        Relocations.of(contents.references(), symbols.unknowns(), diagnostics);
    findsLocals &= exported.isEmpty() && relocations.isEmpty();
    Slice code = new Slice(contents.bytes().array(), 0, contents.bytes().size());
    return new ObjectSection(
        section.name(), flags, locals, exported, relocations, contents.size(), code);
  }

  private List<ObjectSymbol> locals(Section section) {
    List<ObjectSymbol> locals = new ArrayList<>();
    if (!section.isConstant()) {
      locals.add(new ObjectSymbol(ObjectSection.baseSymbol(section.name()), 0));
    }
    for (Symbol symbol : members.get(section.index())) {
      Value value =
          findsLocals
              ? program.finalValue(symbol.value())
              : symbols.resolver().resolve(symbol.value(), Scopes.NONE, program.finalPragmas());
      if (symbols.resolver().relativeTo(section, value) instanceof Constant constant) {
        String suffix = symbol.isLocal() ? "\1" + symbol.scope() : "";
        locals.add(new ObjectSymbol(symbol.name() + suffix, constant.number()));
      }
    }
    return locals;
  }
}
