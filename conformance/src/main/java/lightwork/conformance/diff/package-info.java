/** Shows how two files differ. */
@NullMarked
package lightwork.conformance.diff;

import org.jspecify.annotations.NullMarked;
