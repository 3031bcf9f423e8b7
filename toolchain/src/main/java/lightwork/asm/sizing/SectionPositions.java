package lightwork.asm.sizing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightwork.asm.program.Line;
import lightwork.asm.program.Section;
import org.jspecify.annotations.Nullable;

/** Says where the bytes of lines lie in their sections, whatever ORG made of their addresses. */
final class SectionPositions {
  private final List<Line> lines;
  private final Map<@Nullable Section, Integer> sizes = new HashMap<>();
  private int passed;

  SectionPositions(List<Line> lines) {
    this.lines = lines;
  }

  /** The position of a sized line. Lines must be asked for in order. */
  int of(Line line) {
    for (; passed < line.order(); passed++) {
      Line earlier = lines.get(passed);
      if (earlier.section() != null) {
        int size = Math.max(earlier.byteCount(), earlier.size());
        sizes.put(earlier.section(), sizes.getOrDefault(earlier.section(), 0) + size);
      }
    }
    return sizes.getOrDefault(line.section(), 0);
  }
}
