/** Symbols, scopes, and the operands that wait for them. */
@NullMarked
package lightwork.asm.symbols;

import org.jspecify.annotations.NullMarked;
