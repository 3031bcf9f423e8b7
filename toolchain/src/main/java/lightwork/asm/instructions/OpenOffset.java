package lightwork.asm.instructions;

import lightwork.asm.program.Line;
import lightwork.asm.sizing.Attempt;
import lightwork.asm.sizing.OpenLine;
import lightwork.asm.sizing.Outcome;
import lightwork.asm.sizing.Probe;
import lightwork.asm.symbols.Operand;
import lightwork.isa.Register;
import lightwork.isa.Syntax;

/** An offset whose width is open; see docs/reference/sizing.md#indexed-and-lea-lines. */
final class OpenOffset extends OpenLine {
  private static final int ESTIMATE_REACH = 100;

  private final Opcodes opcodes;
  private final OffsetForm form;

  OpenOffset(Line line, Opcodes opcodes, OffsetForm form) {
    super(line, bound(form, 0), bound(form, 2));
    this.opcodes = opcodes;
    this.form = form;
  }

  /** A LEA has no bounds. */
  private static int bound(OffsetForm form, int offsetBytes) {
    return form.instruction().syntax() == Syntax.LEA ? 0 : form.size(offsetBytes);
  }

  @Override
  protected Outcome attempt(Probe probe, Attempt attempt) {
    Operand offset = operand(0);
    int supposed = form.size(1);
    Probe.Known known = probe.constant(this, offset, supposed);
    if (known != null) {
      form.encodeSmallest(opcodes, offset, known.number());
      return Outcome.SIZED;
    }
    Outcome estimate =
        form.base() == Register.PC
            ? probe.estimate(this, offset, supposed, -ESTIMATE_REACH, ESTIMATE_REACH)
            : Outcome.FAR;
    if (estimate != Outcome.SIZED && attempt != Attempt.FORCED) {
      return estimate;
    }
    form.encode(opcodes, offset, estimate == Outcome.SIZED ? 8 : 16);
    return Outcome.SIZED;
  }
}
