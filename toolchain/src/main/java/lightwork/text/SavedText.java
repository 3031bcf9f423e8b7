package lightwork.text;

import java.util.Arrays;

/** Undoes what editors add to a text file; see docs/reference/source-format.md#byte-order-marks. */
public final class SavedText {
  private static final int CONTROL_Z = 0x1A;
  private static final int REPLACEMENT = 0xFFFD;

  private static final int SHORTEST_UNMARKED = 8;
  private static final int UNITS_SAMPLED = 64;

  private SavedText() {}

  /** The text of a source file or link script, without a byte order mark or a closing Ctrl-Z. */
  public static byte[] decode(byte[] file) {
    int mark = file.length < 2 ? 0 : unit(file, 0, true);
    byte[] text = file;
    if (mark == 0xFEFF || mark == 0xFFFE) {
      text = fromUtf16(file, 2, mark == 0xFEFF);
    } else if (isUnmarkedUtf16(file)) {
      text = fromUtf16(file, 0, file[0] == 0);
    }
    int start = mark == 0xEFBB && file.length > 2 && file[2] == (byte) 0xBF ? 3 : 0;
    int end = endOfText(text, start);
    return start == 0 && end == text.length ? text : Arrays.copyOfRange(text, start, end);
  }

  /** Whether every other byte at the start is NUL, as in the UTF-16 of ASCII text. */
  private static boolean isUnmarkedUtf16(byte[] file) {
    if (file.length < SHORTEST_UNMARKED || file.length % 2 != 0 || (file[0] != 0 && file[1] != 0)) {
      return false;
    }
    int units = Math.min(file.length / 2, UNITS_SAMPLED);
    int ascii = 0;
    for (int i = 0; i < units; i++) {
      int unit = unit(file, 2 * i, file[0] == 0);
      ascii += unit > 0 && unit < 0x80 ? 1 : 0;
    }
    return 4 * ascii >= 3 * units;
  }

  /** CP/M pads a file with Ctrl-Z; DOS adds one, which an editor may follow with a line end. */
  private static int endOfText(byte[] text, int start) {
    int end = text.length;
    for (int i = text.length - 1; i >= start; i--) {
      if (text[i] == CONTROL_Z) {
        end = i;
      } else if (text[i] != '\n' && text[i] != '\r') {
        break;
      }
    }
    return end;
  }

  private static byte[] fromUtf16(byte[] file, int start, boolean highFirst) {
    Bytes text = new Bytes(file.length / 2 + 1);
    int at = start;
    while (at + 1 < file.length) {
      int code = unit(file, at, highFirst);
      at += 2;
      if (code >= 0xD800 && code < 0xE000) {
        int low = at + 1 < file.length ? unit(file, at, highFirst) : 0;
        if (code < 0xDC00 && low >= 0xDC00 && low < 0xE000) {
          code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
          at += 2;
        } else {
          code = REPLACEMENT;
        }
      }
      Utf8.encode(code, text);
    }
    if (at < file.length) {
      Utf8.encode(REPLACEMENT, text);
    }
    return text.toArray();
  }

  private static int unit(byte[] file, int at, boolean highFirst) {
    int first = file[at] & 0xFF;
    int second = file[at + 1] & 0xFF;
    return highFirst ? (first << 8) | second : (second << 8) | first;
  }
}
