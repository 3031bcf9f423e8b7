/** Files, streams and the clock, for the JVM, the native executable and memory. */
@NullMarked
package lightwork.host;

import org.jspecify.annotations.NullMarked;
