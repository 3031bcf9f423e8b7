/**
 * Makes man pages and shell completions during the build. It is in neither the jar nor the
 * executable.
 */
@NullMarked
package lightwork.dist;

import org.jspecify.annotations.NullMarked;
