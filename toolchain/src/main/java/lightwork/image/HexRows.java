package lightwork.image;

import java.util.List;
import lightwork.text.Bytes;

/** Rows of an address and bytes; see docs/reference/output-formats.md#hex. */
public final class HexRows {
  private HexRows() {}

  public static Bytes write(List<ByteRun> runs) {
    Bytes out = new Bytes();
    for (ByteRun run : runs) {
      int at = 0;
      while (at < run.size()) {
        ByteRun row = run.row(at);
        out.add('\r').add('\n').hex(row.address(), 4);
        for (int i = 0; i < row.size(); i++) {
          out.add(i == 0 ? ':' : ',').hex(row.get(i), 2);
        }
        at += row.size();
      }
    }
    return out;
  }
}
