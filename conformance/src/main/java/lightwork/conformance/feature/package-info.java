/** Runs the scenarios of the Gherkin features with Cucumber. */
@NullMarked
package lightwork.conformance.feature;

import org.jspecify.annotations.NullMarked;
