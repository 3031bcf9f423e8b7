package lightwork.asm.program;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers the scopes of local symbols; see docs/reference/symbols.md#local-symbols. */
public final class Scopes {
  /** The number of a scope in which nothing is defined. */
  public static final int NONE = -2;

  /** For each scope, the line that ended it; null if it is open or ended with its expansion. */
  private @Nullable Line[] ends = new Line[0];

  private int current;
  private int last;

  public int current() {
    return current;
  }

  /** Ends the current scope for good, and starts the next. */
  public void endAt(Line line) {
    if (current >= ends.length) {
      ends = Arrays.copyOf(ends, 2 * current + 16);
    }
    ends[current] = line;
    begin();
  }

  /** Starts the next scope. The current one may be resumed. */
  public void begin() {
    current = ++last;
  }

  public void resume(int scope) {
    current = scope;
  }

  public @Nullable Line endOf(int scope) {
    return scope < ends.length ? ends[scope] : null;
  }
}
