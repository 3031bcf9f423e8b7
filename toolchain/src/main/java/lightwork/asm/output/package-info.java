/** From an encoded program to an output file. */
@NullMarked
package lightwork.asm.output;

import org.jspecify.annotations.NullMarked;
