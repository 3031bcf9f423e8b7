/** Runs the commands of an implementation under test, and reads what they print. */
@NullMarked
package lightwork.conformance.command;

import org.jspecify.annotations.NullMarked;
