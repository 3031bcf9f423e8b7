package lightwork.text;

/**
 * The number at the start of an argument, read as C reads one: blanks, a sign, then digits.
 *
 * @param value the number, limited to the range of a long; 0 if there are no digits
 * @param end the index after the last character that counted
 */
public record LeadingNumber(long value, int end, boolean hasDigits) {
  private static final int ANY_BASE = 0;

  public static LeadingNumber decimal(String text, int start) {
    return read(text, start, 10);
  }

  /** Reads hexadecimal after {@code 0x}, octal after {@code 0}, and otherwise decimal. */
  public static LeadingNumber inAnyBase(String text) {
    return read(text, 0, ANY_BASE);
  }

  private static LeadingNumber read(String text, int start, int givenBase) {
    int at = start;
    while (at < text.length() && Ascii.isBlank(text.charAt(at))) {
      at++;
    }
    boolean negative = text.startsWith("-", at);
    at += negative || text.startsWith("+", at) ? 1 : 0;
    int base = givenBase;
    if (base == ANY_BASE) {
      boolean isHex =
          (text.startsWith("0x", at) || text.startsWith("0X", at)) && digit(text, at + 2) < 16;
      base = isHex ? 16 : text.startsWith("0", at) ? 8 : 10;
      at += isHex ? 2 : 0;
    }
    int first = at;
    long value = 0; // Negated, as the lowest long has no opposite.
    for (; digit(text, at) < base; at++) {
      boolean overflows = value < (Long.MIN_VALUE + digit(text, at)) / base;
      value = overflows ? Long.MIN_VALUE : value * base - digit(text, at);
    }
    long signed = negative ? value : -Math.max(value, -Long.MAX_VALUE);
    return new LeadingNumber(signed, at == first ? start : at, at > first);
  }

  private static int digit(String text, int at) {
    return at < text.length() ? Ascii.digit(text.charAt(at)) : 16;
  }

  /** The value, limited to the range of an int and its opposite. */
  public int limited() {
    return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, value));
  }
}
