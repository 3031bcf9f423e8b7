package lightwork.text;

/** A position in one line, which is scanned where it lies. A line never holds NUL. */
public final class Cursor {
  /** What {@link #peek} gives at the end of the line. */
  public static final int END = 0;

  private byte[] text = new byte[0];
  private int at;
  private int end;
  private boolean spaced;

  /** Moves to a new line; {@code spaced} says whether blanks may stand inside its operand. */
  public void reset(byte[] newText, int start, int newEnd, boolean isSpaced) {
    text = newText;
    at = start;
    end = newEnd;
    spaced = isSpaced;
  }

  public byte[] text() {
    return text;
  }

  public int at() {
    return at;
  }

  public int end() {
    return end;
  }

  public boolean isSpaced() {
    return spaced;
  }

  public void moveTo(int position) {
    at = position;
  }

  public void skip(int count) {
    at += count;
  }

  public void skipRest() {
    at = end;
  }

  public boolean atEnd() {
    return at >= end;
  }

  public boolean atBlankOrEnd() {
    return at >= end || Ascii.isBlank(text[at]);
  }

  public boolean isBlankOrEnd(int ahead) {
    int c = peek(ahead);
    return c < '!' && (c == END || Ascii.isBlank(c));
  }

  public int peek() {
    return at < end ? text[at] & 0xFF : END;
  }

  public int peek(int ahead) {
    return at + ahead < end ? text[at + ahead] & 0xFF : END;
  }

  /** Passes over the next byte and returns it; the line must not be at its end. */
  public int next() {
    return text[at++] & 0xFF;
  }

  /** Passes over a character if it comes next. */
  public boolean take(char c) {
    if (at < end && text[at] == c) {
      at++;
      return true;
    }
    return false;
  }

  /** Passes over a character and any gap around it, if it comes next. */
  public boolean takeSpaced(char c) {
    skipGap();
    boolean found = take(c);
    if (found) {
      skipGap();
    }
    return found;
  }

  /** Passes over some text, which is given in lower case, if it comes next in any case. */
  public boolean takeText(String lower) {
    for (int i = 0; i < lower.length(); i++) {
      if (Ascii.lower(peek(i)) != lower.charAt(i)) {
        return false;
      }
    }
    at += lower.length();
    return true;
  }

  public void skipBlanks() {
    at = Words.afterBlanks(text, at, end);
  }

  /** Passes over blanks where the source format allows them inside an operand. */
  public void skipGap() {
    if (spaced) {
      skipBlanks();
    }
  }

  /** Moves to the next blank, or to one of two other characters. */
  public void skipWord(char stop, char otherStop) {
    byte[] bytes = text;
    int position = at;
    while (position < end) {
      int c = bytes[position];
      if (c == stop || c == otherStop || Ascii.isBlank(c)) {
        break;
      }
      position++;
    }
    at = position;
  }

  /** Moves to the next blank. */
  public void skipWord() {
    at = Words.afterWord(text, at, end);
  }

  /** Takes the text up to the next blank or {@code stop}. */
  public String word(char stop) {
    int start = at;
    skipWord(stop, stop);
    return since(start);
  }

  /** Takes a word, or text in quotes. A missing closing quote is the end of the line. */
  public String quotedOrWord(char stop) {
    int quote = peek();
    if (quote != '"' && quote != '\'') {
      return word(stop);
    }
    int start = ++at;
    while (at < end && text[at] != quote) {
      at++;
    }
    String content = since(start);
    take((char) quote);
    return content;
  }

  /** Takes the rest of the line. */
  public String rest() {
    int start = at;
    at = end;
    return since(start);
  }

  public String since(int start) {
    return Text.of(text, start, at);
  }
}
