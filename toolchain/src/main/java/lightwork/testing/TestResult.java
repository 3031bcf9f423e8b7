package lightwork.testing;

import java.util.List;
import lightwork.diag.Location;

/**
 * How a test ended.
 *
 * @param file the test file, as it was given
 * @param summary the cases and cycles of a test that passed; else where and why it failed
 * @param details the rest of the report of a failure, in lines
 */
public record TestResult(
    String name,
    String file,
    Location start,
    boolean hasPassed,
    String summary,
    List<String> details,
    long millis) {}
