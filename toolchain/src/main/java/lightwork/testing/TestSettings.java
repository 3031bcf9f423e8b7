package lightwork.testing;

import lightwork.isa.Processor;

/**
 * How tests are run; see docs/reference/lwtest.md#options.
 *
 * @param maxCycles the most that one case may take, the test's own instructions included
 * @param samples how many cases of a sampled test run
 * @param seed for the samples and the junk
 * @param allowsUnset whether every case may read bytes that are unset
 */
public record TestSettings(
    Processor processor, long maxCycles, long samples, long seed, boolean allowsUnset) {}
