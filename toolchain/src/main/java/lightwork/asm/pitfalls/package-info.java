/** The checks behind the named warnings. Nothing here changes a byte. */
@NullMarked
package lightwork.asm.pitfalls;

import org.jspecify.annotations.NullMarked;
