package lightwork.asm.directives;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.encoding.Emitter;
import lightwork.asm.encoding.ModuleLine;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.diag.SourceProblem;
import lightwork.image.Os9Checks;
import lightwork.isa.Cycles;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** OS9, MOD and EMOD; see docs/reference/os9.md. */
public final class ModuleDirectives implements Handler {
  private static final int SWI2 = 0x103F;
  private static final int SHORT_HEADER = 4;
  private static final int LONG_HEADER = 6;
  private static final int CRC_SIZE = 3;

  private final Statement statement;
  private final OperandReader reader;
  private final Addresses addresses;
  private final Emitter emitter;
  private final Format format;
  private final ReportFacts facts;
  private final List<ModuleLine> moduleLines = new ArrayList<>();

  public ModuleDirectives(
      Statement statement,
      OperandReader reader,
      Addresses addresses,
      Emitter emitter,
      Format format,
      ReportFacts facts) {
    this.statement = statement;
    this.reader = reader;
    this.addresses = addresses;
    this.emitter = emitter;
    this.format = format;
    this.facts = facts;
  }

  public List<ModuleLine> moduleLines() {
    return moduleLines;
  }

  /** The MOD line of the module that is open, or null. */
  public @Nullable Line openModule() {
    return addresses.isInModule() ? moduleLines.get(moduleLines.size() - 1).line() : null;
  }

  @Override
  public void assemble(Directive directive) {
    switch (directive) {
      case MOD -> begin(statement.line());
      case EMOD -> end(statement.line());
      default -> systemCall(statement.line());
    }
  }

  private void systemCall(Line line) {
    if (format != Format.OS9 && format != Format.OBJ) {
      statement.error(statement.operation(), SourceProblem.OS9_IN_OTHER_FORMAT, format.word());
      return;
    }
    Operand code = reader.read(OperandReader.BAD_OPERAND);
    if (code != null) {
      emitter.begin().word(SWI2);
      emitter.field(FieldKind.DATA_8, code, 0);
      emitter.end(line);
      facts.add(line, ReportFacts.CODE);
      facts.time(line, line.has(Pragma.CPU_6809) ? Cycles.SWI2_6809 : Cycles.SWI2_6309);
    }
  }

  private void begin(Line line) {
    if (addresses.isInModule()) {
      statement.refuse(SourceProblem.NESTED_MODULE);
      return;
    }
    addresses.restart(line);
    List<Operand> operands = new ArrayList<>();
    do {
      Operand operand = reader.readKept(OperandReader.BAD_OPERAND);
      if (operand == null) {
        return;
      }
      operands.add(operand);
    } while (statement.cursor().take(','));
    if (operands.size() != SHORT_HEADER && operands.size() != LONG_HEADER) {
      statement.error(
          statement.since(statement.operandStart()), SourceProblem.MOD_OPERANDS, operands.size());
      if (operands.size() < LONG_HEADER) {
        return;
      }
    }
    Bytes code = emitter.begin().word(Os9Checks.SYNC);
    for (int i = 0; i < Math.min(operands.size(), LONG_HEADER); i++) {
      emitter.field(
          i == 2 || i == 3 ? FieldKind.HEADER_8 : FieldKind.HEADER_16, operands.get(i), 0);
      code.repeat(0, i == SHORT_HEADER - 1 ? 1 : 0); // The header check.
    }
    emitter.end(line);
    moduleLines.add(new ModuleLine(line, true));
    addresses.inModule(true);
  }

  private void end(Line line) {
    statement.noOperand();
    if (format == Format.OS9 && !addresses.isInModule()) {
      statement.refuse(SourceProblem.EMOD_WITHOUT_MOD);
      return;
    }
    emitter.begin().repeat(0, CRC_SIZE);
    emitter.end(line);
    moduleLines.add(new ModuleLine(line, false));
    addresses.moveOnlyCode();
    addresses.inModule(false);
  }
}
