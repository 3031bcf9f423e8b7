/** Runs the single-step CPU vectors on any emulator. */
@NullMarked
package lightwork.conformance.cpu;

import org.jspecify.annotations.NullMarked;
