/** Shows results: on the console, as JUnit XML and as an HTML page. */
@NullMarked
package lightwork.conformance.report;

import org.jspecify.annotations.NullMarked;
