package lightwork.asm.source;

import java.util.Arrays;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Cursor;

/** The arguments of a macro call; see docs/reference/macros.md#arguments. */
final class MacroArguments {
  /** The arguments, joined by commas. */
  private byte[] text = new byte[32];

  /** Where each argument starts; one more entry stands for the comma after the last. */
  private int[] starts = new int[8];

  private int count;

  /** Reads the list at the cursor. Under {@code asm09}, parentheses protect commas. */
  void read(Cursor cursor, boolean asm09) {
    int most = cursor.end() - cursor.at() + 1;
    if (most > text.length) {
      text = new byte[2 * most];
    }
    count = 0;
    while (!cursor.atBlankOrEnd()) {
      int start = starts[count];
      int end = readOne(cursor, start, asm09);
      if (asm09 && end - start >= 2 && text[start] == '(' && text[end - 1] == ')') {
        System.arraycopy(text, start + 1, text, start, end - start - 2);
        end -= 2;
      }
      text[end] = ',';
      if (++count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count] = end + 1;
    }
  }

  private int readOne(Cursor cursor, int start, boolean asm09) {
    byte[] from = cursor.text();
    byte[] to = text;
    int limit = cursor.end();
    int at = cursor.at();
    int end = start;
    int depth = 0;
    while (at < limit && !Ascii.isBlank(from[at])) {
      byte c = from[at++];
      if (c == ',' && depth == 0) {
        break;
      }
      if (c == '\\' && at < limit) {
        c = from[at++];
      } else if (asm09 && (c == '(' || (c == ')' && depth > 0))) {
        depth += c == '(' ? 1 : -1;
      }
      to[end++] = c;
    }
    cursor.moveTo(at);
    return end;
  }

  int count() {
    return count;
  }

  /** The length of an argument, counted from 1; 0 if it was not given. */
  int length(int number) {
    return number > count ? 0 : starts[number] - starts[number - 1] - 1;
  }

  void write(int number, Bytes to) {
    if (number <= count) {
      to.add(text, starts[number - 1], length(number));
    }
  }

  void writeAll(Bytes to) {
    to.add(text, 0, Math.max(0, starts[count] - 1));
  }
}
