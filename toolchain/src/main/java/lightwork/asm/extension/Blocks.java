package lightwork.asm.extension;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Operands;
import lightwork.expr.Constant;
import lightwork.image.Span;

/** Keeps a source's lines in the blocks of its {@link Surroundings}, except after its own ORG. */
final class Blocks {
  /** The lines from the order {@code first} up to {@code last} are in the block. */
  private record Block(int origin, int first, int last, Operand end) {}

  private final Surroundings surroundings;
  private final Addresses addresses;
  private final Operands operands;
  private final List<Block> closed = new ArrayList<>();
  private int firstOfOpen = -1;

  Blocks(Surroundings surroundings, Addresses addresses, Operands operands) {
    this.surroundings = surroundings;
    this.addresses = addresses;
    this.operands = operands;
  }

  private int origin() {
    List<Integer> origins = surroundings.origins();
    return closed.size() < origins.size() ? origins.get(closed.size()) : surroundings.trialOrigin();
  }

  /** Starts a block at a line, unless one is open. */
  void open(Line line) {
    if (firstOfOpen < 0) {
      firstOfOpen = line.order();
      addresses.org(operands.create(line, -1, -1, new Constant(origin())));
    }
  }

  /** Ends any open block, while a line is being read, before the line that has an order. */
  void close(Line line, int order) {
    if (firstOfOpen >= 0) {
      closed.add(
          new Block(origin(), firstOfOpen, order, operands.create(line, -1, -1, addresses.real())));
      firstOfOpen = -1;
    }
  }

  List<Integer> sizes() {
    List<Integer> sizes = new ArrayList<>();
    for (Block block : closed) {
      sizes.add(Math.max(0, end(block) - block.origin));
    }
    return sizes;
  }

  private int end(Block block) {
    operands.refresh(block.end);
    return block.end.number();
  }

  boolean hold(int address) {
    for (Block block : closed) {
      if (address >= block.origin && address <= end(block)) {
        return true;
      }
    }
    return false;
  }

  /** What the lines outside the blocks take up. */
  List<Span> spansOutside(List<Line> lines) {
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < closed.size(); i++) {
      int next = i + 1 < closed.size() ? closed.get(i + 1).first : lines.size();
      for (Line line : lines.subList(closed.get(i).last, next)) {
        spans.add(new Span(line.address(), line.size(), Span.Content.SPACE, null));
      }
    }
    return spans;
  }
}
