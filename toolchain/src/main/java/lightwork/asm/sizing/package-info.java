/** Addresses, and the order in which open lines get their sizes. */
@NullMarked
package lightwork.asm.sizing;

import org.jspecify.annotations.NullMarked;
