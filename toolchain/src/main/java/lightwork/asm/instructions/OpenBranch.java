package lightwork.asm.instructions;

import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Line;
import lightwork.asm.sizing.Attempt;
import lightwork.asm.sizing.OpenLine;
import lightwork.asm.sizing.Probe;
import lightwork.asm.symbols.Operand;
import lightwork.isa.Instruction;

/** A branch that may be short or long; see docs/reference/sizing.md#branches. */
final class OpenBranch extends OpenLine {
  static final int SHORT_SIZE = 2;

  private final Opcodes opcodes;
  private final Instruction instruction;

  OpenBranch(Line line, Opcodes opcodes, Instruction instruction) {
    super(line, SHORT_SIZE, longSize(instruction));
    this.opcodes = opcodes;
    this.instruction = instruction;
  }

  static int longSize(Instruction instruction) {
    return instruction.opcodeSize(Instruction.LONG) + 2;
  }

  static void encode(Opcodes opcodes, Instruction instruction, Operand distance, boolean isLong) {
    if (isLong) {
      opcodes.withField(instruction, Instruction.LONG, FieldKind.LONG_BRANCH, distance);
    } else {
      opcodes.withField(instruction, Instruction.SHORT, FieldKind.SHORT_BRANCH, distance);
    }
  }

  @Override
  protected boolean attempt(Probe probe, Attempt attempt) {
    Operand distance = operand(0);
    boolean isLong;
    if (probe.isConstant(distance, SHORT_SIZE)) {
      isLong = probe.number() != (byte) probe.number();
      if (isLong && attempt == Attempt.SWEEP && probe.dependedOnOwnSize()) {
        return false;
      }
    } else {
      isLong = !probe.isEstimatedWithin(distance, SHORT_SIZE, -128, 127);
      if (isLong && attempt != Attempt.FORCED) {
        return false;
      }
    }
    encode(opcodes, instruction, distance, isLong);
    return true;
  }
}
