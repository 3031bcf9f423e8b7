package lightwork.asm.instructions;

import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.sizing.Sizer;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Sum;
import lightwork.expr.Value;
import lightwork.isa.Cycles;
import lightwork.isa.Instruction;
import lightwork.isa.Syntax;
import lightwork.text.Bytes;
import lightwork.text.Cursor;

/** Assembles branches; see docs/reference/instructions.md#branches. */
final class Branches {
  private static final int RTS = 0x39;

  private final Statement statement;
  private final Cursor cursor;
  private final OperandReader reader;
  private final Addresses addresses;
  private final Sizer sizer;
  private final Opcodes opcodes;
  private final Returns returns;

  Branches(
      Statement statement,
      OperandReader reader,
      Addresses addresses,
      Sizer sizer,
      Opcodes opcodes,
      Returns returns) {
    this.statement = statement;
    this.reader = reader;
    this.addresses = addresses;
    this.sizer = sizer;
    this.opcodes = opcodes;
    this.returns = returns;
    cursor = statement.cursor();
  }

  void assemble(Instruction instruction) {
    Line line = statement.line();
    boolean isLong = instruction.syntax() == Syntax.LONG_BRANCH;
    boolean isOpen = line.has(Pragma.AUTO_BRANCH_LENGTH);
    int prefix = cursor.peek();
    if (isOpen && (prefix == '<' || prefix == '>') && !cursor.isBlankOrEnd(1)) {
      cursor.skip(1);
      isLong = prefix == '>';
      isOpen = false;
    }
    cursor.take('#');
    int start = cursor.at();
    if (line.has(Pragma.QRTS) && cursor.takeText("?rts")) {
      if (cursor.atBlankOrEnd() || cursor.peek() == ';') {
        toReturn(instruction, start, isLong, isOpen);
        return;
      }
      cursor.moveTo(start);
    }
    if (!reader.tryParse()) {
      reportTarget(start);
    } else if (isOpen) {
      OpenBranch open = new OpenBranch(line, opcodes, instruction);
      sizer.open(open, reader.displacement(sizer.enlist(open)));
    } else {
      int size = isLong ? OpenBranch.longSize(instruction) : OpenBranch.SHORT_SIZE;
      OpenBranch.encode(opcodes, instruction, reader.displacement(size), isLong);
    }
  }

  private void reportTarget(int start) {
    if (reader.parser().fault() == SourceProblem.BYTE_SELECTOR
        && reader.parser().faultStart() == start) {
      statement.error(statement.since(start), SourceProblem.PREFIX_ON_BRANCH);
    } else {
      reader.report(OperandReader.BAD_OPERAND);
    }
  }

  /**
   * See docs/reference/instructions.md#rts, whose results for a failed search are kept as they are.
   */
  private void toReturn(Instruction instruction, int start, boolean isLong, boolean isOpen) {
    Line line = statement.line();
    Value target = returns.find(line, addresses.real(), sizer.reviewedAt());
    if (target != null) {
      OpenBranch open = new OpenBranch(line, opcodes, instruction);
      Value distance = OperandReader.distance(target, sizer.enlist(open), addresses.here());
      sizer.open(open, reader.operandAt(start, distance));
      return;
    }
    returns.add(line, Sum.plus(addresses.here(), 2));
    if (isLong && !isOpen) {
      Constant distance = new Constant(1 - OpenBranch.longSize(instruction));
      OpenBranch.encode(
          opcodes, instruction, new Operand(line, start, cursor.at(), distance), true);
      return;
    }
    Bytes code = opcodes.begin(line, instruction, Instruction.SHORT);
    int last = code.size() - 1;
    code.set(last, code.get(last) ^ 1);
    code.add(1).add(RTS);
    opcodes.end(line);
    // The inverted BSR is CMPX, and is timed as that with the extra.
    boolean isCall = instruction.mnemonic().endsWith("bsr");
    int base = isCall && line.has(Pragma.CPU_6809) ? 4 : 3;
    opcodes.facts().time(line, Cycles.plus(base, 3));
    if (isOpen) {
      line.size(OpenBranch.SHORT_SIZE);
      line.mark(Line.EXTRA_BYTE);
    }
  }
}
