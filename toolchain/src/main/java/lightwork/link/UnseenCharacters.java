package lightwork.link;

import lightwork.diag.Diagnostic;
import lightwork.text.Bytes;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Points out the characters that editors put in a script and that a reader does not notice. */
final class UnseenCharacters {
  private UnseenCharacters() {}

  /** Adds a note about the first such character in the text at fault, if there is one. */
  static Diagnostic explain(Diagnostic error, String text) {
    for (int i = 0; i < text.length(); i += Utf8.length(text, i)) {
      int code = Utf8.codePoint(text, i);
      if (code == 0) {
        return error.note("the text holds a NUL; UTF-16 is read only with a byte order mark");
      }
      String name = name(code);
      if (name != null) {
        return error.note("the text holds " + name + " (U+" + new Bytes().hex(code, 4) + ")");
      }
    }
    return error;
  }

  private static @Nullable String name(int code) {
    return switch (code) {
      case 0xA0, 0x2007, 0x202F -> "a no-break space";
      case 0x200B, 0x2060 -> "a space of no width";
      case 0xFEFF -> "a stray byte order mark";
      case 0x2018, 0x2019, 0x201C, 0x201D -> "a typographic quote";
      default -> null;
    };
  }
}
