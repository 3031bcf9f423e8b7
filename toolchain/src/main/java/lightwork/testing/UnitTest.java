package lightwork.testing;

import java.util.List;
import java.util.function.IntSupplier;
import lightwork.asm.extension.Excerpt;
import lightwork.expr.Value;

/**
 * The lines from a TEST to its ENDTEST.
 *
 * @param recorded the addresses whose writes it compares
 */
record UnitTest(
    String name, Excerpt source, IntSupplier address, List<Range> ranges, List<Value> recorded) {}
