/** Option tables, help and exit statuses of the four commands. */
@NullMarked
package lightwork.cli;

import org.jspecify.annotations.NullMarked;
