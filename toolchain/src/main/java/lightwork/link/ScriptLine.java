package lightwork.link;

import lightwork.diag.Location;
import lightwork.text.Ascii;

/** One line of a link script, and how far it has been read. */
final class ScriptLine {
  private static final int ECHO_REACH = 120;

  private final String file;
  private final int number;
  private final String text;
  private int at;

  ScriptLine(String file, int number, String text) {
    this.file = file;
    this.number = number;
    this.text = text;
  }

  /** Reads some text that is not in a script, such as an option's argument. */
  ScriptLine(String text) {
    this("", 0, text);
  }

  String text() {
    return text;
  }

  String place() {
    return file + ":" + number;
  }

  int column() {
    return at;
  }

  boolean atEnd() {
    return at == text.length();
  }

  /** The next byte, or -1 at the end. */
  int peek() {
    return peek(0);
  }

  private int peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : -1;
  }

  /** Passes white space, and gives the column after it. */
  int skipBlanks() {
    while (Ascii.isBlank(peek())) {
      at++;
    }
    return at;
  }

  /** Passes some text if it comes next. */
  boolean take(String expected) {
    boolean found = isAt(expected);
    at += found ? expected.length() : 0;
    return found;
  }

  /** Reads up to the next white space. */
  String word() {
    int start = at;
    while (!atEnd() && !Ascii.isBlank(peek())) {
      at++;
    }
    return text.substring(start, at);
  }

  void skipRest() {
    at = text.length();
  }

  String rest() {
    return text.substring(at);
  }

  /**
   * Reads a number. With no digits it is 0 and the column stays; see
   * docs/reference/link-scripts.md.
   */
  int number() {
    int sign = peek() == '-' || peek() == '+' ? 1 : 0;
    if (!isHex(peek(sign))) {
      return 0;
    }
    boolean negative = peek() == '-';
    at += sign;
    if (peek() == '0' && Ascii.lower(peek(1)) == 'x' && isHex(peek(2))) {
      at += 2;
    }
    int value = 0;
    while (isHex(peek())) {
      value = value * 16 + Ascii.digit(text.charAt(at++));
    }
    return negative ? -value : value;
  }

  /**
   * Reads a word that is all a number from 0 to {@code most}, perhaps with a closing {@code h}. For
   * any other word it is -1, and the column stays.
   */
  int wholeNumber(int most) {
    int start = at;
    at += peek() == '0' && Ascii.lower(peek(1)) == 'x' ? 2 : 0;
    long value = isHex(peek()) ? 0 : Long.MAX_VALUE;
    while (value <= most && isHex(peek())) {
      value = value * 16 + Ascii.digit(text.charAt(at++));
    }
    at += Ascii.lower(peek()) == 'h' ? 1 : 0;
    if (value <= most && (atCommentOrEnd() || Ascii.isBlank(peek()))) {
      return (int) value;
    }
    at = start;
    return -1;
  }

  boolean atCommentOrEnd() {
    return atEnd() || peek() == '#' || peek() == ';';
  }

  /** Whether some text comes next. */
  boolean isAt(String expected) {
    return text.startsWith(expected, at);
  }

  private static boolean isHex(int c) {
    return Ascii.digit(c) < 16;
  }

  /** A place in the line. The echo is kept short and printable, as any file may be given. */
  Location at(int column, int width) {
    int start = Math.max(0, column - ECHO_REACH);
    int end = Math.min(text.length(), column + ECHO_REACH);
    StringBuilder echo = new StringBuilder();
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      echo.append((c < ' ' && c != '\t') || c == 0x7F ? '?' : c);
    }
    return Location.inFile(
        file, number, echo.toString(), column - start, Math.min(width, end - column));
  }
}
