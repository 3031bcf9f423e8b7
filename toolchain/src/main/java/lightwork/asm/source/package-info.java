/** From bytes to lines and their fields: files, includes and macro expansions. */
@NullMarked
package lightwork.asm.source;

import org.jspecify.annotations.NullMarked;
