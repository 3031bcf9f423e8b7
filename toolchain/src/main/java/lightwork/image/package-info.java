/** Runs of bytes at addresses, and the output formats that are made from them. */
@NullMarked
package lightwork.image;

import org.jspecify.annotations.NullMarked;
