/** Packs the suite so that it runs outside the checkout. */
@NullMarked
package lightwork.conformance.kit;

import org.jspecify.annotations.NullMarked;
