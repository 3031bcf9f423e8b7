package lightwork.asm.encoding;

import lightwork.asm.program.FieldKind;
import lightwork.asm.symbols.Operand;

/**
 * A place in a line's bytes that waits for the value of an operand.
 *
 * @param offset the position in the line
 * @param assumed the direct page, or the offset that was encoded, where the kind has one
 */
record Field(Operand operand, FieldKind kind, int offset, int assumed) {}
