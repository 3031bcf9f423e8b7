package lightwork.text;

import org.jspecify.annotations.Nullable;

/**
 * A character that editors and web pages put into text, and that a reader does not notice.
 *
 * @param start where it is in the text that was searched
 * @param name what it is, with its code
 * @param cure what to do about it
 */
public record LookAlike(int start, int length, String name, String cure) {
  /** The first such character in some bytes, which may be UTF-8 or Windows-1252; or null. */
  public static @Nullable LookAlike find(String text) {
    return find(text, 1);
  }

  /** The same for text in which a single byte above 127 may well be meant, as a graphic. */
  public static @Nullable LookAlike findInUtf8(String text) {
    return find(text, 2);
  }

  private static @Nullable LookAlike find(String text, int shortest) {
    for (int i = 0; i < text.length(); i += Utf8.length(text, i)) {
      int length = Utf8.length(text, i);
      int code = Utf8.codePoint(text, i);
      String shown = length == 1 ? Text.dollarHex(code, 2) : "U+" + new Bytes().hex(code, 4);
      LookAlike found =
          switch (code) {
            case 0xA0, 0x2007, 0x202F ->
                of(i, length, "no-break space", shown, "replace it with a plain blank");
            case 0x2002, 0x2003, 0x2009, 0x3000 ->
                of(i, length, "typographic space", shown, "replace it with a plain blank");
            case 0x2026 ->
                of(i, length, "typographic ellipsis", shown, "replace it with three dots");
            case 0x200B, 0x2060 -> of(i, length, "space of no width", shown, "remove it");
            case 0xFEFF -> of(i, length, "stray byte order mark", shown, "remove it");
            case 0x1B -> of(i, length, "terminal's escape code", shown, "remove it");
            case 0x91, 0x92, 0x2018, 0x2019, 0x201A, 0x2032 ->
                of(i, length, "typographic quote", shown, "replace it with a plain '");
            case 0x93, 0x94, 0x201C, 0x201D, 0x201E, 0x2033 ->
                of(i, length, "typographic quote", shown, "replace it with a plain \"");
            case 0x96, 0x97, 0x2010, 0x2011, 0x2013, 0x2014, 0x2212 ->
                of(i, length, "typographic dash", shown, "replace it with a plain -");
            case 0x1A -> of(i, length, "Ctrl-Z", shown, "remove it");
            default -> null;
          };
      if (found != null && length >= shortest) {
        return found;
      }
    }
    return null;
  }

  private static LookAlike of(int start, int length, String kind, String code, String cure) {
    return new LookAlike(start, length, "a " + kind + " (" + code + ")", cure);
  }
}
