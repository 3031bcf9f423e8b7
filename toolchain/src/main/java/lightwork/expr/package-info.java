/** Expressions: reading them, and simplifying values that are not numbers yet. */
@NullMarked
package lightwork.expr;

import org.jspecify.annotations.NullMarked;
