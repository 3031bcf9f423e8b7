package lightwork.asm.sizing;

import java.util.Arrays;
import lightwork.expr.Sizes;

/**
 * The lines that one counter passed over while they were open. A Fenwick tree gives the sums over
 * any range of them; see docs/reference/sizing.md#8-cost.
 */
final class Track implements Sizes {
  // The four sums. A line with no bounds counts as 0 in the first two.
  static final int LEAST = 0;
  static final int MOST = 1;
  static final int OPEN = 2;
  static final int UNBOUNDED = 3;

  private static final int SUMS = 4;

  private final int id;
  private OpenLine[] lines = new OpenLine[4];
  private int[] tree = new int[SUMS * 5];
  private int count;

  Track(int id) {
    this.id = id;
  }

  @Override
  public int id() {
    return id;
  }

  OpenLine line(int index) {
    return lines[index];
  }

  /** Adds a line, and returns its index. */
  int append(OpenLine line) {
    if (count == lines.length) {
      lines = Arrays.copyOf(lines, 2 * count);
      tree = Arrays.copyOf(tree, SUMS * (2 * count + 1));
    }
    lines[count++] = line;
    for (int child = count - 1; child > (count & (count - 1)); child &= child - 1) {
      for (int sum = 0; sum < SUMS; sum++) {
        tree[SUMS * count + sum] += tree[SUMS * child + sum];
      }
    }
    add(count - 1, line.least, line.most, 1, line.isBounded() ? 0 : 1);
    return count - 1;
  }

  /** Replaces the bounds of a line by its size. */
  void settle(OpenLine line, int size) {
    add(line.index, size - line.least, size - line.most, -1, line.isBounded() ? 0 : -1);
  }

  private void add(int index, int least, int most, int open, int unbounded) {
    int[] nodes = tree;
    for (int node = index + 1; node <= count; node += node & -node) {
      nodes[SUMS * node + LEAST] += least;
      nodes[SUMS * node + MOST] += most;
      nodes[SUMS * node + OPEN] += open;
      nodes[SUMS * node + UNBOUNDED] += unbounded;
    }
  }

  /** One of the four sums over a range. */
  int sum(int which, int from, int to) {
    int[] nodes = tree;
    int total = 0;
    int high = to;
    int low = from;
    for (; high > low; high &= high - 1) {
      total += nodes[SUMS * high + which];
    }
    for (; low > high; low &= low - 1) {
      total -= nodes[SUMS * low + which];
    }
    return total;
  }

  /** The index of the open, or unbounded, line that has {@code rank} such lines before it. */
  int select(int which, int rank) {
    int index = 0;
    int rest = rank;
    for (int step = Integer.highestOneBit(count); step > 0; step >>= 1) {
      if (index + step <= count && tree[SUMS * (index + step) + which] <= rest) {
        index += step;
        rest -= tree[SUMS * index + which];
      }
    }
    return index;
  }

  @Override
  public int firstOpen(int from, int to) {
    if (from == to || !lines[from].isSized()) {
      return from;
    }
    return sum(OPEN, from, to) == 0 ? to : select(OPEN, sum(OPEN, 0, from));
  }

  @Override
  public int lastOpen(int to) {
    return lines[to - 1].isSized() ? select(OPEN, sum(OPEN, 0, to) - 1) : to - 1;
  }

  @Override
  public int least(int from, int to) {
    return sum(LEAST, from, to);
  }
}
