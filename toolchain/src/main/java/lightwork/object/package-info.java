/** Object files and archives as records, with one reader and one writer for each. */
@NullMarked
package lightwork.object;

import org.jspecify.annotations.NullMarked;
