/** Reads, runs and records golden cases. Their format is in golden/README.md. */
@NullMarked
package lightwork.conformance.golden;

import org.jspecify.annotations.NullMarked;
