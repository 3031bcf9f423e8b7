/** The step definitions of the features. features/README.md lists the vocabulary. */
@NullMarked
package lightwork.conformance.steps;

import org.jspecify.annotations.NullMarked;
