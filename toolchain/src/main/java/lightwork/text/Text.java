package lightwork.text;

import java.util.ArrayList;
import java.util.List;
import org.teavm.interop.Address;
import org.teavm.interop.DelegateTo;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/** Conversions between bytes and strings that hold one byte in each character. */
public final class Text {
  private Text() {}

  @DelegateTo("ofInC")
  public static String of(byte[] bytes, int start, int end) {
    char[] characters = new char[end - start];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = (char) (bytes[start + i] & 0xFF);
    }
    return new String(characters);
  }

  static String ofInC(byte[] bytes, int start, int end) {
    return (String) string(ByteArrays.range(bytes, start, end - start), end - start);
  }

  @Unmanaged
  @Import(name = "lean_string")
  private static native Object string(Address bytes, int count);

  public static byte[] bytes(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) text.charAt(i);
    }
    return bytes;
  }

  /** The text with its ASCII letters in lower case. */
  public static String lower(String text) {
    char[] characters = new char[text.length()];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = (char) Ascii.lower(text.charAt(i));
    }
    return new String(characters);
  }

  /** The text with its ASCII letters in upper case. */
  public static String upper(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      result.append(Ascii.isLetter(c) ? (char) (c & ~0x20) : c);
    }
    return result.toString();
  }

  /** A value in the notation of the source, with at least so many digits: {@code $0F}. */
  public static String dollarHex(int value, int digits) {
    return new Bytes(12).add('$').hexAtLeast(value, digits).toString();
  }

  /** Names come from the input, and must not break a message's line or steer the terminal. */
  public static String printable(String text) {
    Bytes out = new Bytes(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < ' ' && c != '\t') || c == 0x7F) {
        out.text("\\x").hex(c, 2);
      } else {
        out.add(c);
      }
    }
    return out.toString();
  }

  /** A number of things, with the noun in the plural unless there is one: {@code 4 bytes}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The parts between the separators, the empty ones too. */
  public static List<String> split(String text, String separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      parts.add(text.substring(start, end));
      start = end + separator.length();
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** Names in a sentence: {@code a, b or c} for the conjunction {@code or}. */
  public static String list(List<String> names, String conjunction) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      if (i > 0) {
        text.append(i == names.size() - 1 ? " " + conjunction + " " : ", ");
      }
      text.append(names.get(i));
    }
    return text.toString();
  }
}
