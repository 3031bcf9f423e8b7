package lightwork.asm.instructions;

import java.util.List;
import lightwork.asm.encoding.Emitter;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.sizing.Sizer;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Resolver;
import lightwork.diag.SourceProblem;
import lightwork.expr.Parser;
import lightwork.isa.Instruction;
import lightwork.isa.Syntax;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/** Assembles the statement being read as an instruction, by the class of its operand. */
public final class Instructions {
  private final Statement statement;
  private final Cursor cursor;
  private final Parser parser;
  private final OperandReader reader;
  private final Addresses addresses;
  private final TextChecks checks;
  private final Opcodes opcodes;
  private final MemoryOperands memory;
  private final RegisterOperands registers;
  private final Returns returns;
  private final Branches branches;
  private final ReportFacts facts;

  /** Makes the assembler of instructions; {@code lines} are those read so far. */
  public Instructions(
      Statement statement,
      OperandReader reader,
      Addresses addresses,
      Sizer sizer,
      Emitter emitter,
      TextChecks checks,
      List<Line> lines,
      Resolver resolver,
      boolean makesObject,
      ReportFacts facts) {
    this.statement = statement;
    this.reader = reader;
    this.checks = checks;
    this.addresses = addresses;
    this.facts = facts;
    cursor = statement.cursor();
    parser = reader.parser();
    opcodes = new Opcodes(emitter, facts);
    memory = new MemoryOperands(statement, reader, addresses, sizer, opcodes, checks, makesObject);
    registers = new RegisterOperands(statement, opcodes, checks);
    returns = new Returns(lines, resolver);
    branches = new Branches(statement, reader, addresses, sizer, opcodes, returns);
  }

  public void assemble(Instruction instruction) {
    Line line = statement.line();
    facts.add(line, ReportFacts.CODE);
    Syntax syntax = instruction.syntax();
    parser.twoByteQuote(syntax == Syntax.MEMORY_16 && line.has(Pragma.M80_EXT));
    if (cursor.peek() == '#' && hasImmediateForm(syntax)) {
      immediate(instruction, syntax);
    } else {
      switch (syntax) {
        case INHERENT -> inherent(instruction, line);
        case MEMORY, MEMORY_8, MEMORY_16, MEMORY_32 -> memory(instruction, null);
        case LEA -> memory.assembleIndexed(instruction);
        case IMMEDIATE_8 -> statement.expect('#');
        case FLAGS_SET, FLAGS_CLEAR -> registers.flags(instruction);
        case LIST -> registers.list(instruction);
        case PAIR, BLOCK -> registers.pair(instruction);
        case TFM -> registers.transfer(instruction);
        case MASK -> masked(instruction);
        case BIT -> bit(instruction, line);
        case SHORT_BRANCH, LONG_BRANCH -> branches.assemble(instruction);
      }
    }
    parser.twoByteQuote(false);
  }

  private static boolean hasImmediateForm(Syntax syntax) {
    return switch (syntax) {
      case MEMORY_8, MEMORY_16, MEMORY_32, IMMEDIATE_8, FLAGS_SET, FLAGS_CLEAR, LIST -> true;
      default -> false;
    };
  }

  private void inherent(Instruction instruction, Line line) {
    opcodes.begin(line, instruction, Instruction.ONLY);
    opcodes.end(line);
    String pragma = instruction.pragma();
    facts.add(line, pragma.isEmpty() || pragma.equals("emuext") ? ReportFacts.INHERENT : 0);
    if (!pragma.isEmpty() && pragma.equals("6309conv")) {
      checks.convenience(instruction.mnemonic());
    }
    if (instruction.isReturn()) {
      returns.add(line, addresses.here());
    }
    statement.noOperand();
  }

  private void immediate(Instruction instruction, Syntax syntax) {
    FieldKind wide = syntax == Syntax.MEMORY_16 ? FieldKind.WORD : FieldKind.DATA_32;
    boolean isByte = syntax != Syntax.MEMORY_16 && syntax != Syntax.MEMORY_32;
    cursor.skip(1);
    parser.byteComplement(isByte);
    Operand value = reader.read(OperandReader.BAD_OPERAND);
    parser.byteComplement(false);
    if (value != null) {
      FieldKind kind = isByte ? FieldKind.IMMEDIATE_8 : wide;
      opcodes.withField(instruction, Instruction.IMMEDIATE, kind, value);
    }
  }

  private void memory(Instruction instruction, @Nullable Operand mask) {
    if (cursor.peek() == '#') {
      statement.refuse(SourceProblem.NO_IMMEDIATE_FORM);
    } else {
      memory.assemble(instruction, mask);
    }
  }

  /** See docs/reference/instructions.md#aim-oim-eim-tim. */
  private void masked(Instruction instruction) {
    cursor.take('#');
    Operand mask = reader.readKept(OperandReader.BAD_OPERAND);
    if (mask != null && (cursor.takeSpaced(';') || statement.expect(','))) {
      memory(instruction, mask);
    }
  }

  /**
   * See docs/reference/instructions.md#bit-instructions-band-biand-bor-bior-beor-bieor-ldbt-stbt.
   */
  private void bit(Instruction instruction, Line line) {
    int register = registers.bitRegister();
    Operand first = register < 0 ? null : operandAfterComma();
    Operand second = first == null ? null : operandAfterComma();
    if (first == null || second == null || !statement.expect(',')) {
      return;
    }
    cursor.take('<');
    Operand address = reader.read(OperandReader.BAD_OPERAND);
    if (address != null) {
      opcodes.begin(line, instruction, Instruction.ONLY).add(register);
      opcodes.field(FieldKind.FIRST_BIT, first, 0);
      opcodes.field(FieldKind.SECOND_BIT, second, 0);
      opcodes.end(FieldKind.BIT_ADDRESS, address, addresses.directPage());
    }
  }

  private @Nullable Operand operandAfterComma() {
    return statement.expect(',') ? reader.readKept(OperandReader.BAD_OPERAND) : null;
  }
}
