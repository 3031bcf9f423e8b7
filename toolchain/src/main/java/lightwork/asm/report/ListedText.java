package lightwork.asm.report;

import lightwork.asm.program.Line;
import lightwork.text.Ascii;
import lightwork.text.ByteArrays;
import lightwork.text.Bytes;
import lightwork.text.Cursor;

/** Lays out the source text of a listing line; see docs/reference/listings.md#the-text-field. */
final class ListedText {
  private final ListingStyle style;
  private final Bytes out;
  private final Cursor cursor = new Cursor();
  private int margin;

  ListedText(ListingStyle style, Bytes out) {
    this.style = style;
    this.out = out;
  }

  void write(Line line, boolean isInherent) {
    margin = out.size();
    if (style.columns[1] <= 0) {
      expandTabs(line.text(), line.start(), line.end());
      return;
    }
    cursor.reset(line.text(), line.start(), line.end(), false);
    if (startsComment()) {
      out.add(line.text(), line.start(), line.end() - line.start());
    } else {
      inColumns(isInherent);
    }
  }

  private void expandTabs(byte[] text, int start, int end) {
    int from = start;
    while (from < end) {
      int tab = style.tabWidth > 0 ? ByteArrays.find(text, from, end, '\t') : end;
      out.add(text, from, tab - from);
      if (tab < end) {
        out.repeat(' ', style.tabWidth - (out.size() - margin) % style.tabWidth);
      }
      from = tab + 1;
    }
  }

  private boolean startsComment() {
    return cursor.peek() == '*' || cursor.peek() == ';';
  }

  private void inColumns(boolean isInherent) {
    word(0);
    if (!startsComment()) {
      word(1);
    }
    if (!isInherent) {
      operand();
    }
    field(3, cursor.at(), cursor.end());
  }

  private void word(int field) {
    int start = cursor.at();
    cursor.skipWord();
    field(field, start, cursor.at());
    cursor.skipBlanks();
  }

  private void operand() {
    int start = cursor.at();
    while (!cursor.atBlankOrEnd() && cursor.peek() != ';') {
      int c = cursor.next();
      if (c == '#' && cursor.take('\'')) {
        cursor.skip(cursor.atEnd() ? 0 : 1);
      } else if (c == '\'' || c == '"' || c == '/') {
        while (!cursor.atEnd() && !cursor.take((char) c)) {
          cursor.skip(1);
        }
      }
    }
    int end = cursor.at();
    while (end > start && Ascii.isBlank(cursor.text()[end - 1])) {
      end--;
    }
    field(2, start, end);
    cursor.skipBlanks();
  }

  private void field(int field, int start, int end) {
    if (end > start) {
      out.repeat(' ', Math.max(1, style.columns[field] - (out.size() - margin)));
      out.add(cursor.text(), start, end - start);
    }
  }
}
