package lightwork.text;

/** Writes JSON on one line. The caller opens and closes objects and arrays; commas are implied. */
public final class Json {
  private final Bytes out;
  private boolean afterValue;

  public Json(Bytes out) {
    this.out = out;
  }

  /** Opens an object or an array with its bracket. */
  public Json open(char bracket) {
    separate();
    out.add(bracket);
    return this;
  }

  public Json close(char bracket) {
    out.add(bracket);
    afterValue = true;
    return this;
  }

  public Json key(String name) {
    value(name);
    out.add(':');
    afterValue = false;
    return this;
  }

  public Json value(int number) {
    separate();
    out.decimal(number);
    afterValue = true;
    return this;
  }

  public Json value(boolean truth) {
    return literal(truth ? "true" : "false");
  }

  /** Writes bytes as a string. Bytes that are not UTF-8 are taken for ISO 8859-1. */
  public Json value(String text) {
    separate();
    out.add('"');
    for (int i = 0; i < text.length(); i += Utf8.length(text, i)) {
      int code = Utf8.codePoint(text, i);
      if (code == '"' || code == '\\') {
        out.add('\\').add(code);
      } else if (code < ' ') {
        out.add('\\').add('u').hex(code, 4);
      } else {
        Utf8.encode(code, out);
      }
    }
    return close('"');
  }

  public Json nothing() {
    return literal("null");
  }

  private Json literal(String word) {
    separate();
    out.text(word);
    afterValue = true;
    return this;
  }

  private void separate() {
    if (afterValue) {
      out.add(',');
    }
    afterValue = false;
  }
}
