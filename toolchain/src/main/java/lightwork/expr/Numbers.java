package lightwork.expr;

import lightwork.text.Ascii;
import lightwork.text.Cursor;

/**
 * Reads numbers; see docs/reference/expressions.md#terms. One that is too big keeps its low 32
 * bits.
 */
final class Numbers {
  /** What the methods give for a malformed number. Any other result is in the range of an int. */
  static final long MALFORMED = Long.MIN_VALUE;

  private Numbers() {}

  /** Reads what follows {@code $}, {@code %} or {@code &}. */
  static long signed(Cursor cursor, int base) {
    if (cursor.take('-')) {
      long value = digits(cursor, base);
      return value == MALFORMED ? MALFORMED : -(int) value;
    }
    return digits(cursor, base);
  }

  /** Reads at least one digit of a base, and as many as there are. */
  static long digits(Cursor cursor, int base) {
    byte[] text = cursor.text();
    int start = cursor.at();
    int end = cursor.end();
    int at = start;
    int value = 0;
    while (at < end) {
      int digit = Ascii.digit(text[at]);
      if (digit >= base) {
        break;
      }
      value = value * base + digit;
      at++;
    }
    cursor.moveTo(at);
    return at == start ? MALFORMED : value;
  }

  /** Whether the word at the cursor, which ends at {@code end}, starts with 0x or 0b. */
  static boolean hasPrefix(Cursor cursor, int end) {
    if (cursor.peek() != '0') {
      return false;
    }
    int letter = Ascii.lower(cursor.peek(1));
    if (letter != 'b') {
      return letter == 'x';
    }
    int at = cursor.at();
    while (Ascii.digit(cursor.text()[at]) < 16 && at < end - 1) {
      at++;
    }
    return at < end - 1 || Ascii.lower(cursor.text()[at]) != 'h';
  }

  /** Reads a number that starts with 0x or 0b. */
  static long prefixed(Cursor cursor) {
    boolean binary = Ascii.lower(cursor.peek(1)) == 'b';
    cursor.skip(2);
    long value = digits(cursor, binary ? 2 : 16);
    return binary && value == MALFORMED ? 0 : value;
  }

  /** Reads the word up to {@code end} as a number with or without a suffix. */
  static long suffixed(Cursor cursor, int end) {
    int suffix = Ascii.lower(cursor.text()[end - 1]);
    int base = suffix == 'h' ? 16 : suffix == 'o' || suffix == 'q' ? 8 : suffix == 'b' ? 2 : 10;
    long value = digits(cursor, base);
    boolean whole = cursor.at() == (base == 10 ? end : end - 1);
    cursor.moveTo(end);
    return whole ? value : MALFORMED;
  }
}
