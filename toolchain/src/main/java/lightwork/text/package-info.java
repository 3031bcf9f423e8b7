/** Bytes as text. Every {@code String} in the core holds one byte in each character. */
@NullMarked
package lightwork.text;

import org.jspecify.annotations.NullMarked;
