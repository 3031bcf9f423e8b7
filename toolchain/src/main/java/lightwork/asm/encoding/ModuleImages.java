package lightwork.asm.encoding;

import java.util.Arrays;
import java.util.List;
import lightwork.asm.program.Limits;
import lightwork.asm.program.Line;
import lightwork.asm.program.Lines;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.expr.Budget;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The memory over which each EMOD takes its CRC; see docs/reference/os9.md. A gap in a module shows
 * the bytes of earlier lines, so all lines are laid over one another, each once.
 */
final class ModuleImages {
  private static final int UNKNOWN_SIZE = 65536;

  /**
   * A line that covers an address. One that reaches past the end of an image is no part of it, so
   * the lines below that end sooner are kept.
   */
  private static final class Layer {
    final Line line;
    final int end;
    final @Nullable Layer below;

    Layer(Line line, int end, @Nullable Layer below) {
      this.line = line;
      this.end = end;
      this.below = below;
    }
  }

  private final Lines lines;
  private final Bytes code;
  private final Budget budget;
  private final int largest;
  private @Nullable Layer[] top = new Layer[0];
  private int laid;

  /** Makes the images for some EMOD lines, which must then be asked for in order. */
  ModuleImages(Lines lines, List<ModuleLine> modules, Bytes code, Budget budget) {
    this.lines = lines;
    this.code = code;
    this.budget = budget;
    int most = 0;
    for (int i = 0; i < modules.size(); i++) {
      most = modules.get(i).isHeader() ? most : Math.max(most, size(modules.get(i).line()));
    }
    largest = most;
  }

  private static int size(Line end) {
    int size = end.anchor().isPlain() && end.address() > 0 ? end.address() : UNKNOWN_SIZE;
    if (size > Limits.PROGRAM_BYTES) {
      throw new Failure(SourceProblem.PROGRAM_TOO_LARGE, Limits.PROGRAM_BYTES >> 20);
    }
    return size;
  }

  byte[] before(Line end) {
    for (; laid < end.order(); laid++) {
      lay(lines.get(laid));
    }
    byte[] image = new byte[size(end)];
    budget.spend(image.length / 4);
    byte[] bytes = code.array();
    for (int address = Math.min(image.length, top.length) - 1; address >= 0; address--) {
      Layer layer = endingBy(image.length, top[address]);
      if (layer != null) {
        image[address] = bytes[layer.line.firstByte() + address - layer.line.address()];
      }
    }
    return image;
  }

  private void lay(Line line) {
    int count = line.byteCount();
    int start = line.address();
    if (count == 0 || !line.anchor().isPlain() || start < 0 || count > largest - start) {
      return;
    }
    int end = start + count;
    if (end > top.length) {
      top = Arrays.copyOf(top, Math.min(largest, Math.max(end, 2 * top.length)));
    }
    Layer layer = null;
    for (int address = start; address < end; address++) {
      Layer below = endingBy(end - 1, top[address]);
      layer = layer != null && layer.below == below ? layer : new Layer(line, end, below);
      top[address] = layer;
    }
  }

  /** The highest of some layers that does not reach past an address. */
  private @Nullable Layer endingBy(int limit, @Nullable Layer highest) {
    Layer layer = highest;
    while (layer != null && layer.end > limit) {
      budget.spend(layer.below == null ? 0 : 1);
      layer = layer.below;
    }
    return layer;
  }
}
