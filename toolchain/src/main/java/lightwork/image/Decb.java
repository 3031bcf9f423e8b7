package lightwork.image;

import java.util.List;
import lightwork.text.Bytes;

/** The format of Disk Extended Color BASIC's LOADM; see docs/reference/output-formats.md#decb. */
public final class Decb {
  private static final int HEADER_SIZE = 5;

  private Decb() {}

  public static Bytes write(List<ByteRun> runs, int entry) {
    long size = HEADER_SIZE;
    for (ByteRun run : runs) {
      size += HEADER_SIZE + run.size();
    }
    Bytes out = new Bytes((int) Math.min(size, Bytes.LIMIT));
    for (ByteRun run : runs) {
      out.add(0x00).word(run.size()).word(run.address()).add(run.array(), run.start(), run.size());
    }
    return out.add(0xFF).word(0).word(entry);
  }
}
