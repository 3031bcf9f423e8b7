package lightwork.asm.extension;

import java.util.List;
import lightwork.asm.program.Macro;
import lightwork.text.WordTable;
import org.jspecify.annotations.Nullable;

/** The macros of a program, which another source may call if it has none of that name. */
public final class LentMacros {
  private final WordTable<Macro> macros = new WordTable<>(64);

  public LentMacros(List<Macro> all) {
    for (Macro macro : all) {
      macros.put(macro.name(), macro);
    }
  }

  @Nullable Macro get(byte[] text, int start, int end) {
    return macros.get(text, start, end);
  }
}
