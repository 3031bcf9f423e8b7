package lightwork.image;

import java.util.List;
import lightwork.text.Bytes;
import lightwork.text.Text;

/** Motorola S-records, which the assembler and the linker cut and frame differently. */
public final class SRecords {
  private static final String HEADER = "[lwtools 4.25] ";
  private static final int LONGEST_HEADER = 50;
  private static final int LINKED_RECORD_SIZE = 16;

  private SRecords() {}

  /**
   * The assembler's form; see docs/reference/output-formats.md#srec.
   *
   * @param sourceName the full source name of the line that makes the first byte
   */
  public static Bytes write(List<ByteRun> runs, int entry, String sourceName) {
    Bytes out = new Bytes();
    if (runs.isEmpty()) {
      return out;
    }
    byte[] header = Text.bytes(HEADER + sourceName);
    record(out, '0', new ByteRun(0, header, 0, Math.min(header.length, LONGEST_HEADER)));
    int count = 0;
    for (ByteRun run : runs) {
      int at = 0;
      while (at < run.size()) {
        ByteRun row = run.row(at);
        record(out, '1', row);
        at += row.size();
        count++;
      }
    }
    emptyRecord(out, '5', count & 0xFFFF);
    return emptyRecord(out, '9', entry & 0xFFFF);
  }

  /**
   * The linker's form, from a run for each layout entry; see
   * docs/reference/lwlink.md#srec-and-ihex.
   */
  public static Bytes writeLinked(List<ByteRun> runs, int entry) {
    Bytes out = new Bytes();
    for (ByteRun run : runs) {
      for (int at = 0; at < run.size(); at += LINKED_RECORD_SIZE) {
        record(out, '1', run.part(at, LINKED_RECORD_SIZE));
      }
    }
    return emptyRecord(out, '9', entry);
  }

  private static void record(Bytes out, char type, ByteRun data) {
    out.add('S').add(type).hex(data.size() + 3, 2).hex(data.address(), 4);
    for (int i = 0; i < data.size(); i++) {
      out.hex(data.get(i), 2);
    }
    checksum(out, data.address(), data.size() + data.sum());
  }

  private static Bytes emptyRecord(Bytes out, char type, int address) {
    return checksum(out.add('S').add(type).hex(3, 2).hexAtLeast(address, 4), address, 0);
  }

  private static Bytes checksum(Bytes out, int address, int rest) {
    return out.hex(~(3 + (address >> 8) + address + rest), 2).add('\r').add('\n');
  }
}
