package lightwork.asm.source;

import lightwork.asm.program.Limits;
import lightwork.asm.program.Omissions;
import lightwork.asm.program.Origin;

/** Cuts a file or string into lines; see docs/reference/source-format.md#lines. */
final class TextSource extends Source {
  private final Omissions omissions;
  private int next;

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
    int cut = at + Limits.LINE_LENGTH;
    for (; at < bytes.length; at++) {
      int c = bytes[at];
      if (c <= '\r') {
        if (c == '\n' || c == '\r') {
          break;
        }
        if (c == 0 && at < cut) {
          cut = at;
        }
      }
    }
    end = at;
    if (cut < at) {
      end = cut;
      omissions.noteCutLine();
    }
    if (at < bytes.length) {
      boolean pair = at + 1 < bytes.length && bytes[at] + bytes[at + 1] == '\n' + '\r';
      at += pair ? 2 : 1;
    }
    next = at;
    index++;
    return true;
  }
}
