package lightwork.asm.output;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.Lines;
import lightwork.asm.reading.SourceProgram;
import lightwork.image.ByteRun;

/**
 * The bytes of a program in source order, cut into runs; see
 * docs/reference/output-formats.md#bytes-space-and-runs.
 */
public final class ByteRuns {
  private ByteRuns() {}

  public static List<ByteRun> of(SourceProgram program) {
    Lines lines = program.lines();
    byte[] code = program.code().array();
    byte[] all = code;
    List<ByteRun> runs = new ArrayList<>();
    int size = 0;
    int start = 0;
    int address = 0;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      int count = line.byteCount();
      if (count > 0) {
        if (line.address() != address + size - start || size == 0) {
          close(runs, address, all, start, size);
          start = size;
          address = line.address();
        }
        // Lines that were sized late have their bytes out of order. From the first on, all are
        // copied.
        if (all == code && line.firstByte() != size) {
          all = program.code().toArray();
        }
        if (all != code) {
          System.arraycopy(code, line.firstByte(), all, size, count);
        }
        size += count;
      }
    }
    close(runs, address, all, start, size);
    return runs;
  }

  private static void close(List<ByteRun> runs, int address, byte[] all, int start, int end) {
    if (end > start) {
      runs.add(new ByteRun(address, all, start, end - start));
    }
  }
}
