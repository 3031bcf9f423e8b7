package lightwork.asm.directives;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.Limits;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Locations;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.program.Structure;
import lightwork.asm.program.TextSpan;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Sum;
import lightwork.expr.Value;
import lightwork.text.NameTable;
import org.jspecify.annotations.Nullable;

/** Defines structures and their instances; see docs/reference/structs.md. */
public final class StructureDirectives implements Handler {
  private static final int NOT_CONSTANT = 15;

  private final Statement statement;
  private final OperandReader reader;
  private final Addresses addresses;
  private final Symbols symbols;
  private final LineDiagnostics diagnostics;
  private final ReportFacts facts;
  private final NameTable<Structure> structures = new NameTable<>();
  private final List<Structure> all = new ArrayList<>();
  private @Nullable Structure open;
  private int nameBytes;

  public StructureDirectives(
      Statement statement,
      OperandReader reader,
      Addresses addresses,
      Symbols symbols,
      LineDiagnostics diagnostics,
      ReportFacts facts) {
    this.statement = statement;
    this.reader = reader;
    this.addresses = addresses;
    this.symbols = symbols;
    this.diagnostics = diagnostics;
    this.facts = facts;
  }

  /** The structures in order of definition. */
  public List<Structure> all() {
    return all;
  }

  public @Nullable Structure named(String name) {
    return structures.get(name);
  }

  /** The structure whose definition is being read, or null. */
  public @Nullable Structure open() {
    return open;
  }

  @Override
  public void assemble(Directive directive) {
    statement.noOperand();
    if (directive == Directive.STRUCT) {
      begin(statement.line());
    } else {
      end(statement.line());
    }
  }

  /** Assembles a built-in operation inside a definition; null stands for an instruction. */
  public void assembleInside(Structure structure, @Nullable Directive directive) {
    if (directive == Directive.ENDSTRUCT) {
      assemble(directive);
    } else if (directive == Directive.IGNORED) {
      statement.cursor().skipRest();
    } else if (directive != null && directive.reserves()) {
      reserve(structure, directive);
    } else {
      statement.takeLabel();
      statement.cursor().skipRest();
      if (directive == Directive.STRUCT) {
        statement.error(statement.operation(), SourceProblem.NESTED_STRUCT, structure.name());
      } else {
        statement.refuse(SourceProblem.NOT_IN_STRUCTURE, structure.name());
      }
    }
  }

  private void begin(Line line) {
    if (!statement.hasLabel()) {
      statement.refuse(SourceProblem.STRUCT_WITHOUT_NAME);
      return;
    }
    statement.takeLabel();
    String name = statement.label().text();
    Structure old = structures.get(name);
    if (old != null) {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.DUPLICATE_STRUCTURE, name);
      statement.error(
          statement.label(),
          diagnostic.note("it was first defined here", Locations.of(old.definition())));
      return;
    }
    open = new Structure(name, line);
    structures.put(name, open);
    all.add(open);
    addresses.suspend(line);
  }

  private void end(Line line) {
    if (open == null) {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.ENDSTRUCT_WITHOUT_STRUCT);
      diagnostics.warning(statement.operation(), diagnostic, "ENDSTRUCT without STRUCT");
      return;
    }
    addresses.resume(line);
    facts.show(line, ReportFacts.SHOWS_OFFSET, new Constant(open.size()));
    defineSymbols(open, open.name(), Constant.ZERO, statement.operation());
    open = null;
  }

  private void reserve(Structure structure, Directive directive) {
    statement.takeLabel();
    if (reader.parse(OperandReader.BAD_EXPRESSION)) {
      Value count = reader.value();
      if (count instanceof Constant constant) {
        addField(structure, constant.number() * directive.unit(), null);
      } else {
        reader.reportNotConstant("the size of a field", count, NOT_CONSTANT);
      }
    }
  }

  private void addField(Structure structure, int size, @Nullable Structure type) {
    facts.show(statement.line(), ReportFacts.SHOWS_OFFSET, new Constant(structure.size()));
    structure.add(statement.hasLabel() ? statement.label().text() : "", size, type);
    if (structure.depth() > Limits.STRUCTURE_DEPTH) {
      throw new Failure(SourceProblem.STRUCTURES_TOO_DEEP, Limits.STRUCTURE_DEPTH);
    }
  }

  /** Assembles a statement whose operation is a structure: an instance, or a field. */
  public void instantiate(Structure type) {
    if (!statement.hasLabel()) {
      statement.error(statement.operation(), SourceProblem.INSTANCE_WITHOUT_LABEL, type.name());
    } else if (open == type) {
      statement.takeLabel();
      statement.error(statement.operation(), SourceProblem.RECURSIVE_STRUCTURE, type.name());
    } else if (open != null) {
      statement.takeLabel();
      addField(open, type.size(), type);
    } else {
      defineSymbols(type, statement.label().text(), addresses.real(), statement.label());
      statement.line().size(type.size());
      addresses.moveOnlyCode();
    }
  }

  /** See docs/reference/structs.md#the-symbols. */
  private void defineSymbols(Structure type, String prefix, Value base, TextSpan span) {
    for (Structure.Member member : type.members()) {
      String name = prefix + "." + member.name();
      Value value = Sum.plus(base, member.offset());
      define(name, value, span);
      Structure inner = member.type();
      if (inner != null) {
        defineSymbols(inner, name, value, span);
      }
    }
    define("sizeof{" + prefix + "}", new Constant(type.size()), span);
  }

  private void define(String name, Value value, TextSpan span) {
    nameBytes += name.length();
    if (nameBytes > Limits.NAME_BYTES) {
      throw new Failure(SourceProblem.NAMES_TOO_LONG, Limits.NAME_BYTES >> 20);
    }
    symbols
        .definitions()
        .define(symbols.names().of(name), value, false, span.line(), span.start(), span.end());
  }
}
