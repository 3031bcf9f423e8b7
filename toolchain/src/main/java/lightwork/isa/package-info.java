/** The instructions, registers and cycle counts of the 6809 and 6309, as data. */
@NullMarked
package lightwork.isa;

import org.jspecify.annotations.NullMarked;
