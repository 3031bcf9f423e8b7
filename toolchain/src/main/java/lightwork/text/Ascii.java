package lightwork.text;

/** Classes of bytes. No byte above 127 is a letter, a digit or white space. */
public final class Ascii {
  private Ascii() {}

  /** Space, tab, vertical tab or form feed. */
  public static boolean isBlank(int c) {
    return c <= ' ' && (c == ' ' || c == '\t' || c == 0x0B || c == '\f');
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
    if (c >= '0' && c <= '9') {
      return c - '0';
    }
    int letter = c | 0x20;
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : 16;
  }
}
