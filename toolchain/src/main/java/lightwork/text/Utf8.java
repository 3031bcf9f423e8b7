package lightwork.text;

/** UTF-8, for the few places where bytes must be read as characters. */
public final class Utf8 {
  private Utf8() {}

  /** The length of the well-formed sequence at an index; 1 for ASCII or a stray byte. */
  public static int length(String text, int index) {
    int first = text.charAt(index);
    int length = first < 0xC2 || first > 0xF4 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    if (index + length > text.length()) {
      return 1;
    }
    for (int i = 1; i < length; i++) {
      if ((text.charAt(index + i) & 0xC0) != 0x80) {
        return 1;
      }
    }
    int code = decode(text, index, length);
    boolean malformed =
        length == 3
            ? code < 0x800 || (code >= 0xD800 && code < 0xE000)
            : length == 4 && (code < 0x10000 || code > 0x10FFFF);
    return malformed ? 1 : length;
  }

  /** The character at an index. A stray byte is read as ISO 8859-1. */
  public static int codePoint(String text, int index) {
    return decode(text, index, length(text, index));
  }

  private static int decode(String text, int index, int length) {
    if (length == 1) {
      return text.charAt(index);
    }
    int code = text.charAt(index) & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      code = (code << 6) | (text.charAt(index + i) & 0x3F);
    }
    return code;
  }

  public static void encode(int code, Bytes to) {
    if (code < 0x80) {
      to.add(code);
      return;
    }
    int following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    to.add((0xFF80 >> following) | (code >> (6 * following)));
    for (int i = following - 1; i >= 0; i--) {
      to.add(0x80 | ((code >> (6 * i)) & 0x3F));
    }
  }

  /** The bytes of an ordinary Java string, one in each character. */
  public static String toBytes(String unicode) {
    Bytes bytes = new Bytes();
    for (int i = 0; i < unicode.length(); i += Character.charCount(unicode.codePointAt(i))) {
      encode(unicode.codePointAt(i), bytes);
    }
    return bytes.toString();
  }

  /** The ordinary Java string that some bytes spell. */
  public static String toUnicode(String bytes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < bytes.length(); i += length(bytes, i)) {
      text.appendCodePoint(codePoint(bytes, i));
    }
    return text.toString();
  }
}
