/** A loaded program: its guards, console, trace, profile and coverage. */
@NullMarked
package lightwork.machine;

import org.jspecify.annotations.NullMarked;
