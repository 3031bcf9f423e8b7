/** The bytes of each line, and the fields that are filled in last. */
@NullMarked
package lightwork.asm.encoding;

import org.jspecify.annotations.NullMarked;
