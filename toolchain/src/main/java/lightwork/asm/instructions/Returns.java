package lightwork.asm.instructions;

import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.symbols.Resolver;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** Finds the return that a {@code ?RTS} branch goes to; see docs/reference/instructions.md#rts. */
final class Returns {
  private static final int REACH = 128;

  private final List<Line> lines;
  private final Resolver resolver;

  /** Each line is looked at once, so the search keeps its place. */
  private int searched;

  /** The address of the nearest return, which heeds PHASE. */
  private @Nullable Value nearest;

  /** The lowest plain address of the lines from the nearest return on. */
  private long lowest;

  Returns(List<Line> lines, Resolver resolver) {
    this.lines = lines;
    this.resolver = resolver;
  }

  /** Notes a line that has an RTS at an address. */
  void add(Line line, Value address) {
    nearest = address;
    searched = line.order();
    lowest = Long.MAX_VALUE;
  }

  /** The address of the return for a branch at a real address, or null if the search gives up. */
  @Nullable Value find(Line branch, Value address) {
    for (; searched < branch.order(); searched++) {
      Line line = lines.get(searched);

      if (nearest != null
          && line.is(Line.BUILT_IN)
          && resolver.resolve(line.addressValue(), line) instanceof Constant constant) {
        lowest = Math.min(lowest, constant.number());
      }
    }
    boolean tooFar =
        resolver.resolve(address, branch) instanceof Constant own
            && lowest < (long) own.number() - REACH;
    return tooFar ? null : nearest;
  }
}
