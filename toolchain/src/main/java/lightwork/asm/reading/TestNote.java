package lightwork.asm.reading;

import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a comment expects of its line; see docs/reference/pragmas.md#testmode.
 *
 * @param digits the expected bytes, or empty
 * @param code the expected diagnostic, or {@link #NO_CODE}
 * @param fault why the note cannot be read, or null
 */
public record TestNote(Line line, String digits, int code, @Nullable String fault) {
  private static final int NO_CODE = -1;
  private static final int HIGHEST_CODE = 99_999;

  /** The position of the first {@code ;.} in a line from a position on, or the line's end. */
  public static int find(Line line, int from) {
    byte[] text = line.text();
    for (int i = from; i + 1 < line.end(); i++) {
      if (text[i] == ';' && text[i + 1] == '.') {
        return i;
      }
    }
    return line.end();
  }

  /** Reads the note of a line, if it has one. */
  public static @Nullable TestNote of(Line line) {
    int start = find(line, line.start());
    if (start == line.end()) {
      return null;
    }
    String text = line.text(start + 2, line.end());
    int colon = text.indexOf(':');
    int end = colon + 1;
    if (colon < 0) {
      while (end < text.length() && !Ascii.isBlank(text.charAt(end))) {
        end++;
      }
      String fault = end % 2 == 0 ? null : "the note has an odd number of digits";
      return new TestNote(line, Text.upper(text.substring(0, end)), NO_CODE, fault);
    }
    int code = 0;
    for (; end < text.length() && Ascii.isDigit(text.charAt(end)); end++) {
      code = Math.min(HIGHEST_CODE, code * 10 + text.charAt(end) - '0');
    }
    boolean sound = end > colon + 1 && Text.lower(text.substring(0, colon)).equals("e");
    return new TestNote(line, "", code, sound ? null : "a note with a colon must be E: and a code");
  }

  public boolean expectsDiagnostic() {
    return code != NO_CODE;
  }

  /** Ends the run if the note cannot be read. */
  public void requireSound() {
    if (fault != null) {
      throw new Failure(failure(fault));
    }
  }

  /** Why the note does not hold, or null if it does. */
  public @Nullable Diagnostic check(Bytes bytes, LineDiagnostics diagnostics) {
    if (expectsDiagnostic()) {
      List<Integer> codes = diagnostics.swallowedCodes(line);
      boolean holds = !codes.isEmpty();
      for (int found : codes) {
        holds &= found == code;
      }
      return holds ? null : failure("expected code " + code + ", but got " + codes);
    }
    Bytes made = new Bytes();
    for (int i = 0; i < line.byteCount() && i <= digits.length(); i++) {
      made.hex(bytes.get(line.firstByte() + i), 2);
    }
    boolean holds = 2 * line.size() == digits.length() && made.toString().startsWith(digits);
    String got = "\"" + made + "\" in " + line.size() + " bytes";
    return holds ? null : failure("expected \"" + digits + "\", but got " + got);
  }

  private Diagnostic failure(String reason) {
    String text = line.text(line.start(), line.end());
    return Diagnostic.of(SourceProblem.NOTE_FAILS, line.number(), reason, text);
  }
}
