package lightwork.image;

import java.util.ArrayList;
import java.util.List;

/** What each address of one 64K space is used for. */
public final class MemoryUse {
  static final int SIZE = 0x10000;

  /** Where uses share an address, the first of these counts. */
  public enum Use {
    /** The output has a byte for it. */
    LOADED,
    /** Bytes that are stored elsewhere run here. */
    RUN,
    RESERVED,
    FREE
  }

  /** Neighbouring addresses with one use. */
  record Range(int address, int size, Use use) {}

  /** For each use, by how much the number of its users changes at each address. */
  private final int[][] changes = new int[Use.FREE.ordinal()][SIZE + 1];

  private long outside;

  /** Notes some addresses, in constant time however many they are. */
  public void add(Use use, long address, long size) {
    if (size <= 0) {
      return;
    }
    int start = (int) Math.max(0, Math.min(SIZE, address));
    int end = (int) Math.max(0, Math.min(SIZE, address + size));
    changes[use.ordinal()][start]++;
    changes[use.ordinal()][end]--;
    outside += size - (end - start);
  }

  /** How many bytes were below 0 or above $FFFF. */
  long outside() {
    return outside;
  }

  /** The whole space, in order of address. */
  List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    Use[] uses = Use.values();
    int[] users = new int[changes.length];
    int start = 0;
    Use current = Use.FREE;
    for (int address = 0; address < SIZE; address++) {
      Use use = Use.FREE;
      for (int i = users.length - 1; i >= 0; i--) {
        users[i] += changes[i][address];
        use = users[i] > 0 ? uses[i] : use;
      }
      if (use != current && address > 0) {
        ranges.add(new Range(start, address - start, current));
        start = address;
      }
      current = use;
    }
    ranges.add(new Range(start, SIZE - start, current));
    return ranges;
  }
}
