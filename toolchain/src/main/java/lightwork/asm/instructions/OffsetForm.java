package lightwork.asm.instructions;

import lightwork.asm.program.FieldKind;
import lightwork.asm.symbols.Operand;
import lightwork.isa.Instruction;
import lightwork.isa.Postbyte;
import lightwork.isa.Register;
import org.jspecify.annotations.Nullable;

/**
 * An operand {@code n,R} or {@code [n,R]}, all but its offset; see
 * docs/reference/instructions.md#offset-size.
 *
 * @param keepsZero whether an offset of 0 is encoded like any other
 */
record OffsetForm(
    Instruction instruction,
    @Nullable Operand mask,
    Register base,
    boolean indirect,
    boolean keepsZero) {

  /** The size of the line with so many bytes of offset. */
  int size(int offsetBytes) {
    return Opcodes.headSize(instruction, Instruction.INDEXED, mask) + 1 + offsetBytes;
  }

  /** Makes the line in the smallest form that holds a value. */
  void encodeSmallest(Opcodes opcodes, Operand offset, int value) {
    if (value == 0 && !keepsZero && base != Register.PC) {
      begin(opcodes, offset, Postbyte.of(Postbyte.NO_OFFSET, base, indirect));
      opcodes.end(FieldKind.IMPLIED_OFFSET, offset, value);
    } else if (value >= -16 && value <= 15 && base.isIndex() && !indirect) {
      begin(opcodes, offset, Postbyte.bits(base) | (value & 0x1F));
      opcodes.end(FieldKind.IMPLIED_OFFSET, offset, value);
    } else {
      encode(opcodes, offset, value == (byte) value && base != Register.W ? 8 : 16);
    }
  }

  /** Makes the line with an offset of 5, 8 or 16 bits. */
  void encode(Opcodes opcodes, Operand offset, int bits) {
    if (bits == 5) {
      begin(opcodes, offset, Postbyte.bits(base));
      opcodes.end(FieldKind.OFFSET_5, offset, 0);
    } else if (bits == 8) {
      begin(opcodes, offset, Postbyte.of(Postbyte.OFFSET_8, base, indirect));
      opcodes.end(FieldKind.OFFSET_8, offset, 0);
    } else {
      begin(opcodes, offset, Postbyte.of(Postbyte.OFFSET_16, base, indirect));
      FieldKind kind = base == Register.PC ? FieldKind.RELATIVE_16 : FieldKind.OFFSET_16;
      opcodes.end(base == Register.W ? FieldKind.WORD : kind, offset, 0);
    }
  }

  private void begin(Opcodes opcodes, Operand offset, int postbyte) {
    opcodes.beginIndexed(offset.line(), instruction, mask, postbyte);
  }
}
