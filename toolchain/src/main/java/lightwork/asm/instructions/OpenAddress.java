package lightwork.asm.instructions;

import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.sizing.Attempt;
import lightwork.asm.sizing.OpenLine;
import lightwork.asm.sizing.Outcome;
import lightwork.asm.sizing.Probe;
import lightwork.asm.symbols.Operand;
import lightwork.expr.Value;
import lightwork.isa.Instruction;
import org.jspecify.annotations.Nullable;

/** An address that may be direct or extended; see docs/reference/sizing.md#address-lines. */
final class OpenAddress extends OpenLine {
  private final Opcodes opcodes;
  private final Instruction instruction;
  private final @Nullable Operand mask;
  private final int page;

  OpenAddress(
      Line line, Opcodes opcodes, Instruction instruction, @Nullable Operand mask, int page) {
    super(
        line,
        Opcodes.headSize(instruction, Instruction.DIRECT, mask) + 1,
        Opcodes.headSize(instruction, Instruction.EXTENDED, mask) + 2);
    this.opcodes = opcodes;
    this.instruction = instruction;
    this.mask = mask;
    this.page = page;
  }

  /** The form of a constant address. */
  static FieldKind formOf(int address, int page) {
    return ((address >> 8) & 0xFF) == page ? FieldKind.CHOSEN_DIRECT : FieldKind.WORD;
  }

  /** Whether the first try of an address that is not constant is forced, with no page to test. */
  static boolean isExtendedAtOnce(Operand address) {
    return !address.line().has(Pragma.NO_FORWARD_REF_MAX) && !address.has(Value.SIZES);
  }

  @Override
  protected Outcome attempt(Probe probe, Attempt attempt) {
    Operand address = operand(0);
    FieldKind kind;
    if (address.isConstant()) {
      kind = formOf(address.number(), page);
    } else {
      Probe.Page test = probe.testPage(address, page);
      boolean applies = test != Probe.Page.DOES_NOT_APPLY && test != Probe.Page.DOES_NOT_APPLY_YET;
      if (applies ? test == Probe.Page.UNDECIDED : attempt != Attempt.FORCED) {
        return test == Probe.Page.DOES_NOT_APPLY ? Outcome.FAR : Outcome.NEAR;
      }
      kind = test == Probe.Page.INSIDE ? FieldKind.CHOSEN_DIRECT : FieldKind.WORD;
    }
    opcodes.withAddress(instruction, mask, kind, address, page);
    return Outcome.SIZED;
  }
}
