/** Finds the cause of an error, and its cure. It runs only when there is something to report. */
@NullMarked
package lightwork.asm.advice;

import org.jspecify.annotations.NullMarked;
