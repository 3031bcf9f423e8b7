package lightwork.asm.reading;

import lightwork.asm.directives.ConditionalDirectives;
import lightwork.asm.directives.Directive;
import lightwork.asm.directives.MacroDirectives;
import lightwork.asm.directives.StructureDirectives;
import lightwork.asm.extension.ExtensionHost;
import lightwork.asm.extension.Surroundings;
import lightwork.asm.pitfalls.BalanceChecks;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Lines;
import lightwork.asm.program.Macro;
import lightwork.asm.program.Options;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.program.Structure;
import lightwork.asm.program.TextSpan;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.source.Input;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Definitions;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.expr.Budget;
import lightwork.host.Host;
import lightwork.isa.Instruction;
import org.jspecify.annotations.Nullable;

/**
 * Reads each line once, and hands it to the instruction, directive, macro or structure that it
 * names.
 */
public final class SourceReader {
  private final ReaderWiring wiring;
  private final LineDiagnostics diagnostics;
  private final Statement statement;
  private final Addresses addresses;
  private final Definitions definitions;
  private final Input input;
  private final Lines lines;
  private final ConditionalDirectives conditionals;
  private final MacroDirectives macros;
  private final StructureDirectives structures;
  private final BuiltIns builtIns = new BuiltIns();
  private final TestNoteReader testNotes;

  /** The line being read; null while the next is fetched. */
  private @Nullable Line current;

  // What the operation of the statement is; at most one is not null.
  private @Nullable Directive directive;
  private @Nullable Instruction instruction;
  private @Nullable Macro macro;

  private SourceReader(
      Options options,
      @Nullable Surroundings surroundings,
      Host host,
      LineDiagnostics diagnostics,
      Budget budget) {
    this.diagnostics = diagnostics;
    wiring = new ReaderWiring(options, surroundings, host, diagnostics, budget);
    statement = wiring.statement;
    addresses = wiring.addresses;
    definitions = wiring.symbols.definitions();
    input = wiring.input;
    lines = wiring.lines;
    conditionals = wiring.conditionals;
    macros = wiring.macros;
    structures = wiring.structures;
    testNotes = new TestNoteReader(statement, diagnostics);
  }

  /**
   * Reads a program. What is wrong with its lines goes to the diagnostics.
   *
   * @throws Failure if an input file cannot be read
   */
  public static SourceProgram read(
      Options options,
      @Nullable Surroundings surroundings,
      Host host,
      LineDiagnostics diagnostics,
      Budget budget) {
    SourceReader reader = new SourceReader(options, surroundings, host, diagnostics, budget);
    ReaderWiring wiring = reader.wiring;
    ExtensionHost extension = wiring.extension;
    wiring.input.openNextInput();
    // Few programs have more bytes than this, and growing would leave the old array behind.
    wiring.emitter.code().reserve((int) (wiring.input.bytesRead() / 3));
    Line line = reader.next();
    if (extension != null && line != null) {
      extension.begin(line);
    }
    reader.readWithinLimits(line);
    if (extension != null && !wiring.lines.isEmpty()) {
      extension.finish(wiring.lines.get(wiring.lines.size() - 1));
    }
    if (!diagnostics.hasErrors()) {
      reader.checkEnd();
    }
    return wiring.program(reader.testNotes.all());
  }

  private @Nullable Line next() {
    return input.next(addresses.anchor());
  }

  private void readWithinLimits(@Nullable Line first) {
    try {
      Line line = first;
      while (line != null) {
        line = readAndFetch(line);
      }
    } catch (Failure failure) {
      if (current == null) {
        throw failure;
      }
      if (failure.diagnostic().kind().wording().code() == 0) {
        diagnostics.stop(failure);
      } else {
        diagnostics.fatal(TextSpan.of(current), failure.diagnostic());
      }
    }
  }

  /** Reads a line, and returns the next. */
  private @Nullable Line readAndFetch(Line line) {
    lines.append(line);
    current = line;
    Macro recording = macros.recording();
    boolean skipping = conditionals.isSkipping();
    if (recording != null || skipping) {
      wiring.facts.add(
          line, skipping ? ReportFacts.CONSUMED | ReportFacts.CONDITIONAL : ReportFacts.CONSUMED);
    }
    Statement.Shape shape = statement.split(line, recording == null && !skipping);
    if (shape == Statement.Shape.BLANK) {
      wiring.symbols.scopes().endAt(line);
    } else if (shape == Statement.Shape.FIELDS) {
      readFields(line, recording, skipping);
    }
    addresses.pass(line);
    lines.placed(line);
    current = null;
    return next();
  }

  private void readFields(Line line, @Nullable Macro recording, boolean skipping) {
    boolean isBranchPoint = statement.isBranchPoint();
    if (isBranchPoint) {
      wiring.branchPoints.beginPoint();
    }
    BuiltIns.Entry entry = lookUp(line);
    if (instruction == null || statement.hasLabel()) {
      definitions.belongTo(addresses.section());
    }
    boolean hasNote = line.has(Pragma.TEST_MODE);
    if (hasNote) {
      testNotes.begin(line, recording == null && !skipping);
    }
    if (recording != null) {
      record(line, recording, entry);
    } else if (skipping) {
      skip(line, entry);
    } else if (statement.hasOperation()) {
      assemble(line, entry);
    }
    if (statement.hasLabel() && !statement.isLabelTaken()) {
      label(line);
    } else if (isBranchPoint) {
      line.mark(Line.DEFINES);
      wiring.branchPoints.endPoint(addresses.real());
    }
    if (hasNote) {
      testNotes.end(line);
    }
  }

  /** Finds what the operation names; see docs/reference/macros.md#calling. */
  private BuiltIns.@Nullable Entry lookUp(Line line) {
    byte[] text = line.text();
    int start = statement.operationStart();
    int pragmas = line.pragmas();
    BuiltIns.Entry entry =
        statement.hasOperation() ? builtIns.find(text, start, statement.operationEnd()) : null;
    instruction = entry == null ? null : entry.instruction(pragmas);
    directive = entry == null || instruction != null ? null : entry.directive(pragmas);
    macro = null;
    // ASSERT is newer than the sources that have a macro or structure of that name.
    boolean isBuiltIn = instruction != null || (directive != null && directive != Directive.ASSERT);
    if ((isBuiltIn && !Pragma.SHADOW.isIn(pragmas)) || !statement.hasOperation()) {
      return entry;
    }
    if (entry == null && Statement.isCommentCharacter(text[start])) {
      statement.dropOperation();
    } else if (!statement.passesOverMacros()) {
      macro = macros.macros().get(text, start, statement.operationEnd());
    }
    if (macro != null) {
      directive = null;
      instruction = null;
    }
    return entry;
  }

  private void record(Line line, Macro recording, BuiltIns.@Nullable Entry entry) {
    if (directive == Directive.ENDM) {
      assemble(line, entry);
      return;
    }
    recording.add(line, statement.cursor().end());
    if (macro != null && entry != null && entry.directive(line.pragmas()) == Directive.ENDM) {
      macros.call(macro);
    }
  }

  private void skip(Line line, BuiltIns.@Nullable Entry entry) {
    Directive named = entry == null ? null : entry.directive(line.pragmas());
    if (named == null || !named.countsWhenSkipped()) {
      return;
    }
    if (macro != null) {
      macros.call(macro);
    } else {
      conditionals.assemble(named);
      statement.endOperand();
    }
  }

  private void assemble(Line line, BuiltIns.@Nullable Entry entry) {
    if (macro != null) {
      macros.call(macro);
      return;
    }
    if (directive == null && instruction == null) {
      assembleOther(line, entry);
      return;
    }
    if (directive == Directive.ASSERT) {
      assertion(line, entry);
      return;
    }
    line.mark(Line.BUILT_IN);
    Structure structure = structures.open();
    if (structure != null) {
      structures.assembleInside(structure, directive);
    } else if (instruction != null) {
      wiring.instructions.assemble(instruction);
    } else if (directive != null) {
      wiring.handler(directive).assemble(directive);
    }
    if (!statement.cursor().atEnd() && !statement.hasFailed()) {
      if (wiring.reader.endsAtCursor()) {
        wiring.textChecks.afterExpression();
      }
      statement.endOperand();
    }
  }

  /** It is allowed in a structure, and is no built-in line to the search for an RTS. */
  private void assertion(Line line, BuiltIns.@Nullable Entry entry) {
    if (structures.named(statement.operation().text()) != null) {
      assembleOther(line, entry);
      return;
    }
    wiring.asserts.assemble(Directive.ASSERT);
    if (!statement.hasFailed()) {
      statement.endOperand();
    }
  }

  private void assembleOther(Line line, BuiltIns.@Nullable Entry entry) {
    TextSpan operation = statement.operation();
    Structure type = structures.named(operation.text());
    if (type != null) {
      structures.instantiate(type);
    } else if (entry != null) {
      statement.error(operation, entry.whyNot(operation.text(), line.pragmas()));
    } else if (!assembleExtended()) {
      String name = operation.text();
      statement.error(operation, Diagnostic.of(SourceProblem.UNKNOWN_OPERATION, name).about(name));
    }
  }

  /** Assembles a directive of the extension, or a call of a macro that is lent, if it is one. */
  private boolean assembleExtended() {
    ExtensionHost extension = wiring.extension;
    if (extension == null || extension.assemble()) {
      return extension != null;
    }
    Macro lent = extension.lentMacro();
    if (lent != null) {
      macros.call(lent);
    }
    return lent != null;
  }

  /** A label is defined if the assembler is assembling after its line. */
  private void label(Line line) {
    wiring.facts.add(line, ReportFacts.PLAIN_LABEL);
    if (macros.recording() != null || conditionals.isSkipping()) {
      return;
    }
    wiring.labels.define(addresses.forLabel(), false);
    if (!statement.hasOperation()
        && builtIns.isInherent(
            line.text(), statement.labelStart(), statement.labelEnd(), line.pragmas())) {
      wiring.textChecks.mnemonicAsLabel(wiring.labels.name());
    }
  }

  private void checkEnd() {
    Macro recording = macros.recording();
    Structure structure = structures.open();
    BalanceChecks balance = wiring.balanceChecks;
    balance.unterminated(
        recording == null ? null : recording.definition(), "macro definition", "ENDM");
    balance.unterminated(
        structure == null ? null : structure.definition(), "structure", "ENDSTRUCT");
    balance.unterminated(wiring.modules.openModule(), "module", "EMOD");
    balance.finish(diagnostics.omissions().unendedSkip());
    wiring.textChecks.finish(wiring.symbols, wiring.emitter.code());
  }
}
