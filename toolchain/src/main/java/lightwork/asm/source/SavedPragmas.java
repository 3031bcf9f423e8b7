package lightwork.asm.source;

import java.util.HashMap;
import java.util.Map;
import lightwork.asm.program.Pragma;
import lightwork.text.Bytes;

/** The stacks of one source; see docs/reference/pragmas.md#saving-and-restoring. */
public final class SavedPragmas {
  private final Map<Pragma, Bytes> stacks = new HashMap<>();

  public void push(Pragma pragma, int settings) {
    stacks.computeIfAbsent(pragma, key -> new Bytes(4)).add(pragma.isIn(settings) ? 1 : 0);
  }

  /** The settings with the saved state of one pragma restored, if there is one. */
  public int pop(Pragma pragma, int settings) {
    Bytes stack = stacks.get(pragma);
    if (stack == null || stack.size() == 0) {
      return settings;
    }
    boolean on = stack.get(stack.size() - 1) != 0;
    stack.truncate(stack.size() - 1);
    return new Pragma.Setting(pragma, on).applyTo(settings);
  }
}
