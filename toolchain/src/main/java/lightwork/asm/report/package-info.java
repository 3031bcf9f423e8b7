/** Listings and the other reports about a program. */
@NullMarked
package lightwork.asm.report;

import org.jspecify.annotations.NullMarked;
