/** What golden cases and scenarios have in common: a name, a way to run, and a result. */
@NullMarked
package lightwork.conformance.check;

import org.jspecify.annotations.NullMarked;
