package lightwork.text;

/** Finds where the parts of a line end. Each method looks from {@code start} up to {@code end}. */
public final class Words {
  // A bit for each byte that ends a part.
  private static final long BLANKS = 1L << ' ' | 1L << '\t' | 1L << 0x0B | 1L << '\f';
  private static final long AFTER_LABEL = BLANKS | 1L << ':' | 1L << '=';

  private Words() {}

  public static int afterBlanks(byte[] text, int start, int end) {
    int at = start;
    while (at < end && Ascii.isBlank(text[at])) {
      at++;
      if (at < end && text[at] == ' ') {
        at += EightBytes.leadingSpaces(EightBytes.load(text, at, end));
      }
    }
    return at;
  }

  /** The position of the next blank. */
  public static int afterWord(byte[] text, int start, int end) {
    return find(text, start, end, BLANKS);
  }

  /** The position of the next blank, colon or equals sign. */
  public static int afterLabel(byte[] text, int start, int end) {
    return find(text, start, end, AFTER_LABEL);
  }

  private static int find(byte[] text, int start, int end, long stops) {
    int at = start;
    for (; at < end; at++) {
      int c = text[at] & 0xFF;
      if (c < Long.SIZE && (stops >>> c & 1) != 0) {
        break;
      }
    }
    return at;
  }
}
