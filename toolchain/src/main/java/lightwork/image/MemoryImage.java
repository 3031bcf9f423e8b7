package lightwork.image;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Bytes;
import lightwork.text.TooLargeException;

/** The formats in which a byte's address gives its place in the file. */
public final class MemoryImage {
  private static final int ADDRESS_SPACE = 0x10000;

  private MemoryImage() {}

  /** See docs/reference/output-formats.md#rawrel. */
  public static Bytes rawrel(List<ByteRun> runs) {
    Bytes out = new Bytes();
    for (ByteRun run : withoutNegativeAddresses(runs)) {
      store(out, run.address(), run);
    }
    return out;
  }

  /** See docs/reference/output-formats.md#abs-and-dragon. */
  public static Bytes abs(List<ByteRun> runs) {
    List<ByteRun> placed = withoutNegativeAddresses(runs);
    return image(new Bytes(), placed, loadAddress(placed));
  }

  /** See docs/reference/output-formats.md#abs-and-dragon. */
  public static Bytes dragon(List<ByteRun> runs, int entry) {
    List<ByteRun> placed = withoutNegativeAddresses(runs);
    int load = loadAddress(placed);
    int length = 0;
    for (ByteRun run : placed) {
      length = Math.max(length, run.lastAddress() - load + 1);
    }
    Bytes header = new Bytes().word(0x5502).word(load).word(length).word(entry).add(0xAA);
    return image(header, placed, load);
  }

  private static int loadAddress(List<ByteRun> runs) {
    int lowest = runs.isEmpty() ? 0 : ADDRESS_SPACE - 1;
    for (ByteRun run : runs) {
      lowest = Math.min(lowest, run.address());
    }
    return lowest;
  }

  private static Bytes image(Bytes out, List<ByteRun> runs, int load) {
    long headerSize = out.size();
    for (int i = 0; i < runs.size(); i++) {
      ByteRun run = runs.get(i);
      // A first run that would follow on from the last one lands at the start of the image.
      boolean misplaced = i == 0 && runs.get(runs.size() - 1).lastAddress() + 1 == run.address();
      store(out, headerSize + (misplaced ? 0 : run.address() - load), run);
    }
    return out;
  }

  private static void store(Bytes out, long offset, ByteRun run) {
    long end = offset + run.size();
    if (end > Bytes.LIMIT) {
      throw new TooLargeException();
    }
    out.repeat(0, (int) end - out.size());
    System.arraycopy(run.array(), run.start(), out.array(), (int) offset, run.size());
  }

  /** Each byte at a negative address moves to the low 16 bits of that address. */
  private static List<ByteRun> withoutNegativeAddresses(List<ByteRun> runs) {
    List<ByteRun> placed = new ArrayList<>(runs.size());
    for (ByteRun run : runs) {
      int at = 0;
      while (at < run.size() && run.address() + at < 0) {
        int address = (run.address() + at) & (ADDRESS_SPACE - 1);
        int size = Math.min(run.size() - at, ADDRESS_SPACE - address);
        placed.add(new ByteRun(address, run.array(), run.start() + at, size));
        at += size;
      }
      if (at < run.size()) {
        placed.add(run.part(at, run.size()));
      }
    }
    return placed;
  }
}
