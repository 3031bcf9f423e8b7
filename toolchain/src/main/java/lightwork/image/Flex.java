package lightwork.image;

import java.util.List;
import lightwork.text.Bytes;

/** The binary format of FLEX, which the assembler and the linker write differently. */
public final class Flex {
  private static final int DATA = 0x02;
  private static final int TRANSFER = 0x16;
  private static final int RECORD_SIZE = 192;

  private Flex() {}

  /** The assembler's form, with no entry address; see docs/reference/output-formats.md#flex. */
  public static Bytes write(List<ByteRun> runs) {
    Bytes out = new Bytes();
    for (ByteRun run : runs) {
      for (int at = 0; at < run.size(); at += RECORD_SIZE) {
        ByteRun piece = run.part(at, RECORD_SIZE);
        out.add(DATA).word(piece.address()).add(piece.size());
        out.add(piece.array(), piece.start(), piece.size());
      }
    }
    return out.add(TRANSFER).word(0);
  }

  /** The linker's form, whose lengths are words; see docs/reference/lwlink.md#decb-and-flex. */
  public static Bytes writeLinked(List<ByteRun> runs, int entry) {
    Bytes out = new Bytes();
    for (ByteRun run : runs) {
      out.add(DATA).word(run.address()).word(run.size()).add(run.array(), run.start(), run.size());
    }
    return out.add(TRANSFER).word(entry);
  }
}
