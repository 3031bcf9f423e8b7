/** Reads the files that lwlink, lwar and lwobjdump are given, and explains why it cannot. */
@NullMarked
package lightwork.input;

import org.jspecify.annotations.NullMarked;
