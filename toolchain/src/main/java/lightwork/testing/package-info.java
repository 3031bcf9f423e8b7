/** Test files: building the program for them, reading them, running them, and reports. */
@NullMarked
package lightwork.testing;

import org.jspecify.annotations.NullMarked;
