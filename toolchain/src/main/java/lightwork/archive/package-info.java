/** The operations of lwar. */
@NullMarked
package lightwork.archive;

import org.jspecify.annotations.NullMarked;
