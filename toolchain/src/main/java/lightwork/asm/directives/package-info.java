/** The directives: one table, and a file for each family. */
@NullMarked
package lightwork.asm.directives;

import org.jspecify.annotations.NullMarked;
