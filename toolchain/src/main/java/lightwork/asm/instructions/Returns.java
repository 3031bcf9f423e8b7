package lightwork.asm.instructions;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.symbols.Resolver;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** Finds the return that a {@code ?RTS} branch goes to; see docs/reference/instructions.md#rts. */
final class Returns {
  private static final int REACH = 128;

  /** The highest address from which the search passes lines whose addresses are not plain. */
  private static final int LAST_UNHINDERED = 129;

  private final List<Line> lines;
  private final Resolver resolver;

  /** Each line is looked at once, so the search keeps its place. */
  private int searched;

  /** The address of the nearest return, which heeds PHASE. */
  private @Nullable Value nearest;

  /** The lowest plain address of the lines from the nearest return on. */
  private long lowest;

  /** The other lines from the nearest return on, as of the conditional {@link #searchedAfter}. */
  private final List<Line> notPlain = new ArrayList<>();

  private int searchedAfter;

  Returns(List<Line> lines, Resolver resolver) {
    this.lines = lines;
    this.resolver = resolver;
  }

  /** Notes a line that has an RTS at an address. */
  void add(Line line, Value address) {
    nearest = address;
    searched = line.order();
    lowest = Long.MAX_VALUE;
    notPlain.clear();
  }

  /**
   * The address of the return for a branch at a real address, or null if the search gives up.
   *
   * @param reviewedAt the order of the latest numeric conditional
   */
  @Nullable Value find(Line branch, Value address, int reviewedAt) {
    if (nearest == null || !(resolver.resolve(address, branch) instanceof Constant own)) {
      return nearest;
    }
    if (reviewedAt > searchedAfter) {
      searchedAfter = reviewedAt;
      notPlain.removeIf(this::takeIfPlain);
    }
    for (; searched < branch.order(); searched++) {
      Line line = lines.get(searched);
      if (line.is(Line.BUILT_IN) && !takeIfPlain(line)) {
        notPlain.add(line);
      }
    }
    boolean tooFar = lowest < (long) own.number() - REACH;
    return tooFar || (own.number() > LAST_UNHINDERED && !notPlain.isEmpty()) ? null : nearest;
  }

  /** Counts a line's address if it was plain when the line was read, or at a conditional since. */
  private boolean takeIfPlain(Line line) {
    Value address = resolver.addressBefore(line, Math.max(line.order(), searchedAfter));
    if (address instanceof Constant constant) {
      lowest = Math.min(lowest, constant.number());
    }
    return address instanceof Constant;
  }
}
