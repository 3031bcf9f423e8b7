package lightwork.expr;

import java.util.Arrays;

/** Adds up ranges. Sized lines at their ends become a number, and like neighbours are joined. */
final class SizeRangeList {
  private SizeRange[] ranges = new SizeRange[8];
  private int count;
  private int folded;

  /** The sizes that have become numbers since the last call. */
  int takeFolded() {
    int result = folded;
    folded = 0;
    return result;
  }

  SizeRange[] tighten(SizeRange[] source) {
    for (SizeRange range : source) {
      if (!range.isTight()) {
        return add(source, SizeRange.NONE);
      }
    }
    return source;
  }

  SizeRange[] scale(SizeRange[] source, int factor) {
    for (SizeRange range : source) {
      int coefficient = range.coefficient() * factor;
      put(range.lines(), range.from(), range.to(), coefficient, coefficient == 1);
    }
    return finish();
  }

  SizeRange[] add(SizeRange[] first, SizeRange[] second) {
    int i = 0;
    int j = 0;
    long done = 0;
    while (i < first.length || j < second.length) {
      long a = i < first.length ? Math.max(done, start(first[i])) : Long.MAX_VALUE;
      long b = j < second.length ? Math.max(done, start(second[j])) : Long.MAX_VALUE;
      if (a == b) {
        done = Math.min(end(first[i]), end(second[j]));
        int coefficient = first[i].coefficient() + second[j].coefficient();
        put(first[i].lines(), (int) a, (int) done, coefficient, coefficient == 1);
      } else {
        SizeRange range = a < b ? first[i] : second[j];
        done = Math.min(end(range), Math.max(a, b));
        put(range.lines(), (int) Math.min(a, b), (int) done, range.coefficient(), range.isSealed());
      }
      i += i < first.length && end(first[i]) <= done ? 1 : 0;
      j += j < second.length && end(second[j]) <= done ? 1 : 0;
    }
    return finish();
  }

  /** Positions in all sequences on one scale: the sequence above the index. */
  private static long start(SizeRange range) {
    return ((long) range.lines().id() << 32) + range.from();
  }

  private static long end(SizeRange range) {
    return ((long) range.lines().id() << 32) + range.to();
  }

  private void put(Sizes lines, int from, int to, int coefficient, boolean sealed) {
    if (coefficient == 0) {
      return;
    }
    int first = lines.firstOpen(from, to);
    folded += coefficient * lines.least(from, first);
    if (first == to) {
      return;
    }
    int end = lines.lastOpen(to) + 1;
    folded += coefficient * lines.least(end, to);
    if (count > 0) {
      SizeRange last = ranges[count - 1];
      if (last.lines().id() == lines.id()
          && last.coefficient() == coefficient
          && last.isSealed() == sealed
          && lines.firstOpen(last.to(), first) == first) {
        folded -= coefficient * lines.least(last.to(), first);
        first = last.from();
        count--;
      }
    }
    if (count == ranges.length) {
      ranges = Arrays.copyOf(ranges, 2 * count);
    }
    ranges[count++] = new SizeRange(lines, first, end, coefficient, sealed);
  }

  private SizeRange[] finish() {
    SizeRange[] result = count == 0 ? SizeRange.NONE : new SizeRange[count];
    for (int i = 0; i < count; i++) {
      result[i] = ranges[i];
    }
    count = 0;
    return result;
  }
}
