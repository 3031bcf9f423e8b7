/** The operands and encodings of machine instructions. */
@NullMarked
package lightwork.asm.instructions;

import org.jspecify.annotations.NullMarked;
