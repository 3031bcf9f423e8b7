package lightwork.testing;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/** The cases of a test, in the order in which they run; see docs/reference/lwtest.md#cases. */
final class CaseSpace {
  /** A space with more cases is sampled. */
  static final long MOST_CASES = 1 << 24;

  /** The values of the present case. */
  final int[] values;

  private final int[] first;
  private final int[] last;
  private final int[][] edges;
  private final boolean isSampled;
  private final long count;
  private final long edgeCases;
  private final long seed;
  private long index = -1;

  CaseSpace(List<Range> ranges, long samples, long seed) {
    this.seed = mix(seed);
    values = new int[ranges.size()];
    first = new int[values.length];
    last = new int[values.length];
    long size = 1;
    for (int i = 0; i < values.length; i++) {
      first[i] = ranges.get(i).first();
      last[i] = ranges.get(i).last();
      size = Math.min(size * ranges.get(i).size(), MOST_CASES + 1);
    }
    isSampled = size > MOST_CASES;
    count = isSampled ? samples : size;
    edges = new int[values.length][];
    edgeCases = isSampled ? chooseEdges((samples + 1) / 2) : 0;
  }

  /** Takes the richest kind of edges of which all combinations can be tried, and counts those. */
  private long chooseEdges(long most) {
    long combinations = 0;
    for (int richness = 2; richness >= 0; richness--) {
      combinations = 1;
      for (int i = 0; i < values.length; i++) {
        edges[i] = edges(first[i], last[i], richness);
        combinations = Math.min(combinations * edges[i].length, most + 1);
      }
      if (combinations <= most) {
        break;
      }
    }
    return Math.min(combinations, most);
  }

  /** The ends; then also their neighbours and the edges of bytes; then those of every bit. */
  private static int[] edges(int from, int to, int richness) {
    TreeSet<Long> candidates = new TreeSet<>(List.of((long) from, (long) to));
    if (richness > 0) {
      candidates.addAll(List.of(from + 1L, to - 1L));
      for (int bit = 0; bit < 32; bit++) {
        for (int near = -1; near <= 1 && (richness > 1 || bit % 8 == 0 || bit % 8 == 7); near++) {
          candidates.addAll(List.of((1L << bit) + near, near - (1L << bit)));
        }
      }
    }
    int[] all = new int[candidates.size()];
    int count = 0;
    for (long value : candidates) {
      if (value >= from && value <= to) {
        all[count++] = (int) value;
      }
    }
    return Arrays.copyOf(all, count);
  }

  boolean isSampled() {
    return isSampled;
  }

  /** The number of cases that run. */
  long count() {
    return count;
  }

  /** The number of the present case, from 0. */
  long index() {
    return index;
  }

  /** Moves to the next case, if there is one. The last EACH varies fastest. */
  boolean next() {
    if (++index == count) {
      return false;
    }
    if (isSampled) {
      sample();
    } else {
      int i = values.length - 1;
      for (; i >= 0 && (index == 0 || values[i] == last[i]); i--) {
        values[i] = first[i];
      }
      if (i >= 0) {
        values[i]++;
      }
    }
    return true;
  }

  private void sample() {
    long rest = index;
    for (int i = values.length - 1; i >= 0; i--) {
      if (index < edgeCases) {
        values[i] = edges[i][(int) (rest % edges[i].length)];
        rest /= edges[i].length;
      } else {
        values[i] = (int) (first[i] + (mix(junk() + i) >>> 1) % ((long) last[i] - first[i] + 1));
      }
    }
  }

  /** Random bits that depend only on the present case and the seed. */
  long junk() {
    return mix(seed + index * 0x9E3779B97F4A7C15L);
  }

  /** Spreads each bit over all, with the constants of Steele, Lea and Flood's SplitMix64. */
  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
