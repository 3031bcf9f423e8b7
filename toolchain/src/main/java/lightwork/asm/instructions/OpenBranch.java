package lightwork.asm.instructions;

import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Line;
import lightwork.asm.sizing.Attempt;
import lightwork.asm.sizing.OpenLine;
import lightwork.asm.sizing.Outcome;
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
  protected Outcome attempt(Probe probe, Attempt attempt) {
    Operand distance = operand(0);
    boolean isLong;
    Probe.Known known = probe.constant(this, distance, SHORT_SIZE);
    if (known != null) {
      isLong = known.number() != (byte) known.number();
      if (isLong && attempt == Attempt.SWEEP && known.holdsOwnSize()) {
        return Outcome.FAR;
      }
    } else {
      Outcome estimate = probe.estimate(this, distance, SHORT_SIZE, -128, 127);
      isLong = estimate != Outcome.SIZED;
      if (isLong && attempt != Attempt.FORCED) {
        return estimate;
      }
    }
    encode(opcodes, instruction, distance, isLong);
    return Outcome.SIZED;
  }
}
