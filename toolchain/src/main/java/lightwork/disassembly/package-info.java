/** Objects and programs as source, for lwobjdump. */
@NullMarked
package lightwork.disassembly;

import org.jspecify.annotations.NullMarked;
