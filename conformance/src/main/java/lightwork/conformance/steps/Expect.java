package lightwork.conformance.steps;

import java.util.Arrays;
import lightwork.conformance.diff.Diff;

/** Comparisons that fail a step with a message for the reader of a report. */
final class Expect {
  private Expect() {}

  static void same(String what, Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError(what + ": expected " + expected + ", but found " + actual);
    }
  }

  static void content(String what, byte[] expected, byte[] actual) {
    if (!Arrays.equals(expected, actual)) {
      throw new AssertionError(what + " differs\n" + Diff.of(expected, actual));
    }
  }

  static void bytes(String what, String notation, byte[] actual) {
    ByteNotation expected = new ByteNotation(notation);
    if (expected.hasWildcards()) {
      that(expected.matches(actual), what + " does not match", actual);
    } else if (!Arrays.equals(expected.bytes(), actual)) {
      throw new AssertionError(what + " differs\n" + Diff.hex(expected.bytes(), actual));
    }
  }

  static void that(boolean holds, String problem, byte[] actual) {
    if (!holds) {
      throw new AssertionError(problem + "; it holds:\n" + Diff.show(actual));
    }
  }
}
