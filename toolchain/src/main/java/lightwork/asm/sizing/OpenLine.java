package lightwork.asm.sizing;

import lightwork.asm.program.Line;
import lightwork.asm.symbols.Operand;
import lightwork.expr.SizeRange;
import org.jspecify.annotations.Nullable;

/** A line whose size depends on a value; see docs/reference/sizing.md#1-open-lines. */
public abstract class OpenLine {
  /** A line that waits for another to be sized. */
  record Waiter(OpenLine line, @Nullable Waiter next) {}

  private static final Operand[] NO_OPERANDS = {};

  private final Line line;
  final int least;
  final int most;
  Operand[] operands = NO_OPERANDS;
  @Nullable Track track;
  int index;
  boolean sized;
  @Nullable Waiter waiters;

  /** Whether it already waits for every open line in its operands. */
  boolean waitsForAll;

  /** Which line of a run it watches next; see {@link Agenda}. */
  int turn;

  /** The sweep for which it is queued, or 0. */
  int sweep;

  /** Makes a line with bounds on its size. */
  protected OpenLine(Line line, int least, int most) {
    this.line = line;
    this.least = least;
    this.most = most;
  }

  /** Makes a line with no bounds. */
  protected OpenLine(Line line) {
    this(line, 0, 0);
  }

  /**
   * Tries the line once; see docs/reference/sizing.md#3-trying-to-size-a-line. If that decides its
   * size, this makes its bytes and sets the size of its {@link Line}.
   */
  protected abstract Outcome attempt(Probe probe, Attempt attempt);

  /** Whether it is an ALIGN or FILL, which takes the base of the open section for 0. */
  protected boolean isPadding() {
    return false;
  }

  protected final Line line() {
    return line;
  }

  /** One of the operands that its size depends on, with all that is known put in. */
  protected final Operand operand(int position) {
    return operands[position];
  }

  /** Whether its own size is among those of a range. */
  final boolean isIn(SizeRange range) {
    return track != null
        && track.id() == range.lines().id()
        && index >= range.from()
        && index < range.to();
  }

  final boolean isBounded() {
    return most > 0;
  }

  final boolean isSized() {
    return sized;
  }
}
