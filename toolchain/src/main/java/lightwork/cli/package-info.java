/** Option tables, help and exit statuses of the commands. */
@NullMarked
package lightwork.cli;

import org.jspecify.annotations.NullMarked;
