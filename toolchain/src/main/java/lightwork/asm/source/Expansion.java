package lightwork.asm.source;

import lightwork.asm.program.Limits;
import lightwork.asm.program.Line;
import lightwork.asm.program.Macro;
import lightwork.asm.program.Origin;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Puts the arguments into a macro's body, a line at a time; see docs/reference/macros.md#expansion.
 */
final class Expansion extends Source {
  /** Holds the text of expanded lines, which must last as long as the program. */
  static final class Store {
    private static final int CHUNK = 16 * Limits.LINE_LENGTH;

    /** A line is cut to its limit only after the argument that passed it. */
    private static final int ROOM = 2 * Limits.LINE_LENGTH + 16;

    private Bytes chunk = new Bytes(0);

    Bytes withRoom() {
      if (chunk.array().length - chunk.size() < ROOM) {
        chunk = new Bytes(CHUNK);
      }
      return chunk;
    }
  }

  private static final int HIGHEST_NUMBER = 100_000;

  private final MacroArguments arguments = new MacroArguments();
  private final Store store;
  private Macro macro;
  private int lineCount;

  @Nullable Expansion nextSpare;

  Expansion(Origin origin, Macro macro, Store store) {
    super(origin, macro.definition().text());
    this.macro = macro;
    this.store = store;
  }

  /** Starts anew, for a call whose arguments are at the cursor. */
  void begin(Origin call, Macro called, Cursor cursor, boolean asm09) {
    origin = call;
    macro = called;
    lineCount = called.lineCount();
    index = -1;
    savedPragmas = null;
    arguments.read(cursor, asm09);
  }

  @Override
  boolean advance() {
    if (index + 1 == lineCount) {
      return false;
    }
    Macro.BodyLine body = macro.line(++index);
    Line line = body.line();
    if (body.firstReference() == body.end()) {
      text = line.text();
      start = line.start();
      end = body.end();
      return true;
    }
    Bytes out = store.withRoom();
    start = out.size();
    int limit = start + Limits.LINE_LENGTH;
    byte[] from = line.text();
    int at = body.firstReference();
    out.add(from, line.start(), at - line.start());
    int last = body.end();
    while (at < last && out.size() < limit) {
      int c = from[at++];
      if (c == '\\') {
        at = backslash(from, at, last, out);
      } else if (c == '{') {
        at = brace(from, at, last, out);
      } else {
        out.add(c);
      }
    }
    end = Math.min(out.size(), limit);
    out.truncate(end);
    text = out.array();
    return true;
  }

  private int backslash(byte[] from, int at, int limit, Bytes out) {
    int c = at < limit ? from[at] : 0;
    if (Ascii.isDigit(c)) {
      put(c - '0', false, out);
    } else if (c == '*') {
      arguments.writeAll(out);
    } else if (c == '#') {
      out.decimal(arguments.count());
    } else if (Ascii.lower(c) == 'l' && at + 1 < limit && Ascii.isDigit(from[at + 1])) {
      put(from[at + 1] - '0', true, out);
      return at + 2;
    } else {
      out.add('\\');
      return at;
    }
    return at + 1;
  }

  private int brace(byte[] from, int first, int limit, Bytes out) {
    boolean length = first < limit && Ascii.lower(from[first]) == 'l';
    int at = length ? first + 1 : first;
    int number = 0;
    while (at < limit && Ascii.isDigit(from[at])) {
      number = Math.min(HIGHEST_NUMBER, number * 10 + from[at++] - '0');
    }
    put(number, length, out);
    return at < limit && from[at] == '}' ? at + 1 : at;
  }

  private void put(int number, boolean length, Bytes out) {
    if (length) {
      out.decimal(number == 0 ? macro.name().length() : arguments.length(number));
    } else if (number == 0) {
      out.text(macro.name());
    } else {
      arguments.write(number, out);
    }
  }
}
