package lightwork.object;

import lightwork.text.Bytes;

/** How the names in object files are printed. */
public final class PrintedNames {
  private static final int LONGEST_SHOWN = 200;

  private PrintedNames() {}

  /** Adds a name with the escapes of docs/reference/object-format.md#lwobjdump. */
  public static Bytes escape(Bytes out, String name, boolean keepsSpaces) {
    for (int i = 0; i < name.length(); i++) {
      int c = name.charAt(i);
      if (c == '\\') {
        out.add(c).add(c);
      } else if (c >= 0x80) {
        out.add('\\').add(' ' + (c >> 4)).hex(c, 1);
      } else if (c == 0x7F || c < ' ' || (c == ' ' && !keepsSpaces)) {
        out.add('\\').hex(c, 2);
      } else {
        out.add(c);
      }
    }
    return out;
  }

  /** A name for a message. In a damaged file it can be as long as the file. */
  public static String shown(String name) {
    return name.length() > LONGEST_SHOWN ? name.substring(0, LONGEST_SHOWN) + "..." : name;
  }
}
