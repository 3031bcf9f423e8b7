/** What all stages of the assembler speak of: lines, sections, pragmas, options and findings. */
@NullMarked
package lightwork.asm.program;

import org.jspecify.annotations.NullMarked;
