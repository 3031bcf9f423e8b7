package lightwork.asm.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the scopes of local symbols; see docs/reference/symbols.md#local-symbols. */
public final class Scopes {
  /** The number of a scope in which nothing is defined. */
  public static final int NONE = -2;

  /** For each scope, the line that ended it; null if it is open or ended with its expansion. */
  private final List<@Nullable Line> ends = new ArrayList<>();

  private int current;

  public Scopes() {
    ends.add(null);
  }

  public int current() {
    return current;
  }

  /** Ends the current scope for good, and starts the next. */
  public void endAt(Line line) {
    ends.set(current, line);
    begin();
  }

  /** Starts the next scope. The current one may be resumed. */
  public void begin() {
    current = ends.size();
    ends.add(null);
  }

  public void resume(int scope) {
    current = scope;
  }

  public @Nullable Line endOf(int scope) {
    return ends.get(scope);
  }
}
