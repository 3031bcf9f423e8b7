/** The linker: script, member selection, placement, relocation, output formats and reports. */
@NullMarked
package lightwork.link;

import org.jspecify.annotations.NullMarked;
