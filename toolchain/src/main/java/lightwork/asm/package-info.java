/** The assembler's stages, put together. */
@NullMarked
package lightwork.asm;

import org.jspecify.annotations.NullMarked;
