/**
 * The part of the facade through which test files get directives of their own. No run of lwasm uses
 * it.
 */
@NullMarked
package lightwork.asm.extension;

import org.jspecify.annotations.NullMarked;
