/** The {@code conform} command. See docs/conformance.md. */
@NullMarked
package lightwork.conformance.runner;

import org.jspecify.annotations.NullMarked;
