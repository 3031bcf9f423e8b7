/** The 6809 and the 6309: registers, memory and steps, with true cycle counts. */
@NullMarked
package lightwork.cpu;

import org.jspecify.annotations.NullMarked;
