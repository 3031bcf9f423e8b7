package lightwork.testing;

import java.util.List;
import java.util.function.IntSupplier;
import lightwork.asm.extension.Excerpt;

/** A directive that acts when the run gets to it. It takes up one byte, which is never run. */
final class Checkpoint {
  /** One thing that it does. */
  interface Action {
    void perform(RunningCase run);
  }

  final IntSupplier address;

  /** The directive and its operand. */
  final Excerpt source;

  /** The index of its test, or -1 in a helper. */
  final int test;

  /** Whether it is an EXPECT or a KEEPS. */
  final boolean isCheck;

  final Action[] actions;
  boolean wasReached;

  Checkpoint(IntSupplier address, Excerpt source, int test, boolean isCheck, List<Action> actions) {
    this.address = address;
    this.source = source;
    this.test = test;
    this.isCheck = isCheck;
    this.actions = actions.toArray(new Action[0]);
  }
}
