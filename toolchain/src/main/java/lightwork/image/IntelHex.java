package lightwork.image;

import java.util.List;
import lightwork.text.Bytes;

/** Intel hex, which the assembler and the linker cut and end differently. */
public final class IntelHex {
  private static final int LINKED_RECORD_SIZE = 16;

  private IntelHex() {}

  /** The assembler's form; see docs/reference/output-formats.md#ihex. */
  public static Bytes write(List<ByteRun> runs, int entry) {
    Bytes out = new Bytes();
    for (ByteRun run : runs) {
      int at = 0;
      while (at < run.size()) {
        ByteRun row = run.row(at);
        record(out, row);
        at += row.size();
      }
    }
    return runs.isEmpty() ? out : lastRecord(out, entry & 0xFFFF);
  }

  /**
   * The linker's form, from a run for each layout entry; see
   * docs/reference/lwlink.md#srec-and-ihex.
   */
  public static Bytes writeLinked(List<ByteRun> runs, int entry) {
    Bytes out = new Bytes();
    for (ByteRun run : runs) {
      for (int at = 0; at < run.size(); at += LINKED_RECORD_SIZE) {
        record(out, run.part(at, LINKED_RECORD_SIZE));
      }
    }
    return linkedHasLastRecord(runs) ? lastRecord(out, entry).add('\r').add('\n') : out;
  }

  /** The linker writes the last record only after two data records or more. */
  public static boolean linkedHasLastRecord(List<ByteRun> runs) {
    return runs.size() > 1 || (runs.size() == 1 && runs.get(0).size() > LINKED_RECORD_SIZE);
  }

  /** Whether the fixed checksum of the last record is wrong for an entry address. */
  public static boolean spoilsChecksum(int entry) {
    return (((entry >> 8) + entry) & 0xFF) != 0;
  }

  private static void record(Bytes out, ByteRun data) {
    out.add(':').hex(data.size(), 2).hex(data.address(), 4).hex(0, 2);
    for (int i = 0; i < data.size(); i++) {
      out.hex(data.get(i), 2);
    }
    int sum = data.size() + (data.address() >> 8) + data.address() + data.sum();
    out.hex(-sum, 2).add('\r').add('\n');
  }

  /** Its checksum is FF whatever the entry address is. */
  private static Bytes lastRecord(Bytes out, int entry) {
    return out.text(":00").hexAtLeast(entry, 4).text("01FF");
  }
}
