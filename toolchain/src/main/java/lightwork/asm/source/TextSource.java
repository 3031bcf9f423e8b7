package lightwork.asm.source;

import lightwork.asm.program.Limits;
import lightwork.asm.program.Omissions;
import lightwork.asm.program.Origin;
import lightwork.text.ByteArrays;

/** Cuts a file or string into lines; see docs/reference/source-format.md#lines. */
final class TextSource extends Source {
  private final Omissions omissions;
  private int next;

  // Where each was last found, so that one which a file lacks is looked for only once.
  private int lineFeed = -1;
  private int carriageReturn = -1;
  private int nul = -1;

  TextSource(Origin origin, byte[] text, Omissions omissions) {
    super(origin, text);
    this.omissions = omissions;
  }

  @Override
  boolean advance() {
    byte[] bytes = text;
    int at = next;
    if (at == bytes.length) {
      return false;
    }
    start = at;
    lineFeed = lineFeed < at ? ByteArrays.find(bytes, at, bytes.length, '\n') : lineFeed;
    if (carriageReturn < at) {
      carriageReturn = ByteArrays.find(bytes, at, bytes.length, '\r');
    }
    nul = nul < at ? ByteArrays.find(bytes, at, bytes.length, 0) : nul;
    int cut = Math.min(nul, at + Limits.LINE_LENGTH);
    at = Math.min(lineFeed, carriageReturn);
    end = at;
    if (cut < at) {
      end = cut;
      omissions.noteCutLine();
    }
    int later = Math.max(lineFeed, carriageReturn);
    next =
        Math.min(bytes.length, later == at + 1 ? at + 2 : at + 1); // CR LF and LF CR are one end.
    index++;
    return true;
  }
}
