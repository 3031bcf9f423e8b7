/** The one pass over the source. */
@NullMarked
package lightwork.asm.reading;

import org.jspecify.annotations.NullMarked;
