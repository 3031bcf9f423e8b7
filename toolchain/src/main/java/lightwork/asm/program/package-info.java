/** What all stages of the assembler speak of: lines, sections, pragmas, options and diagnostics. */
@NullMarked
package lightwork.asm.program;

import org.jspecify.annotations.NullMarked;
