package lightwork.asm.source;

import lightwork.text.Bytes;
import lightwork.text.Cursor;

/** The arguments of a macro call; see docs/reference/macros.md#arguments. */
final class MacroArguments {
  /** The arguments, joined by commas. */
  private final byte[] text;

  /** Where each argument starts; one more entry stands for the comma after the last. */
  private final int[] starts;

  private int count;

  /** Reads the list at the cursor. Under {@code asm09}, parentheses protect commas. */
  MacroArguments(Cursor cursor, boolean asm09) {
    int first = cursor.at();
    int commas = 0;
    while (!cursor.atBlankOrEnd()) {
      int c = cursor.next();
      commas += c == ',' ? 1 : 0;
      cursor.skip(c == '\\' && !cursor.atEnd() ? 1 : 0);
    }
    text = new byte[cursor.at() - first + 1];
    starts = new int[commas + 2];
    cursor.moveTo(first);
    while (!cursor.atBlankOrEnd()) {
      int start = starts[count];
      int end = readOne(cursor, start, asm09);
      if (asm09 && end - start >= 2 && text[start] == '(' && text[end - 1] == ')') {
        System.arraycopy(text, start + 1, text, start, end - start - 2);
        end -= 2;
      }
      text[end] = ',';
      starts[++count] = end + 1;
    }
  }

  private int readOne(Cursor cursor, int start, boolean asm09) {
    int end = start;
    int depth = 0;
    while (!cursor.atBlankOrEnd()) {
      int c = cursor.next();
      if (c == ',' && depth == 0) {
        break;
      }
      if (c == '\\' && !cursor.atEnd()) {
        c = cursor.next();
      } else if (asm09 && (c == '(' || (c == ')' && depth > 0))) {
        depth += c == '(' ? 1 : -1;
      }
      text[end++] = (byte) c;
    }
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
