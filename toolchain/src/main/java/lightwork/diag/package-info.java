/** Locations, the tables of diagnostic kinds, and how diagnostics are shown. */
@NullMarked
package lightwork.diag;

import org.jspecify.annotations.NullMarked;
