package lightwork.text;

import java.util.Arrays;
import org.teavm.interop.StaticInit;

/** Classes of bytes. No byte above 127 is a letter, a digit or white space. */
@StaticInit
public final class Ascii {
  private static final byte[] DIGITS = new byte[256];

  static {
    Arrays.fill(DIGITS, (byte) 16);
    for (byte value = 0; value < 16; value++) {
      int c = value < 10 ? '0' + value : 'A' - 10 + value;
      DIGITS[c] = DIGITS[lower(c)] = value;
    }
  }

  private Ascii() {}

  /** Space, tab, vertical tab or form feed. */
  public static boolean isBlank(int c) {
    return c == ' ' || (c >= '\t' && c <= '\f' && c != '\n');
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLetter(int c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }

  public static int lower(int c) {
    return c >= 'A' && c <= 'Z' ? c + 0x20 : c;
  }

  /** The value of a hexadecimal digit, or 16 for any other byte. */
  public static int digit(int c) {
    return DIGITS[c & 0xFF];
  }
}
