/** Reads the expressions of a statement, and ties them to the program's symbols and addresses. */
@NullMarked
package lightwork.asm.operands;

import org.jspecify.annotations.NullMarked;
