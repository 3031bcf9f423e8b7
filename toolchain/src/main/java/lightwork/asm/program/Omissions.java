package lightwork.asm.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the reading left out, so that a warning or an explanation can point there. */
public final class Omissions {
  /** By turns, a line that began skipping and the one that ended it. */
  private final List<Line> skips = new ArrayList<>();

  private boolean hasCutLine;
  private List<String> unopenedInputs = List.of();
  private @Nullable Line end;

  /** Notes a line after which skipping begins, or ends. */
  public void toggleSkipping(Line line) {
    skips.add(line);
  }

  /** The line that began the skipping that hides a line's label, or null. */
  public @Nullable Line skipOf(Line line) {
    int low = 0;
    int high = skips.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (skips.get(middle).order() <= line.order()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low % 2 == 0 ? null : skips.get(low - 1);
  }

  /** The line that began the skipping in which the input ends, or null. */
  public @Nullable Line unendedSkip() {
    return skips.size() % 2 == 0 ? null : skips.get(skips.size() - 1);
  }

  public void noteCutLine() {
    hasCutLine = true;
  }

  /** Those of all lines that a NUL or the limit on length cut short. */
  public List<Line> cutLines(List<Line> lines) {
    List<Line> cut = new ArrayList<>();
    for (int i = 0; hasCutLine && i < lines.size(); i++) {
      Line line = lines.get(i);
      int next = line.end() < line.text().length ? line.text()[line.end()] : '\n';
      if (line.origin().macro() == null && next != '\n' && next != '\r') {
        cut.add(line);
      }
    }
    return cut;
  }

  /** Notes the END that stopped the reading. */
  public void endAt(Line endLine, List<String> laterInputs) {
    end = endLine;
    unopenedInputs = laterInputs;
  }

  public @Nullable Line end() {
    return end;
  }

  /** The files of the command line whose turn never came. */
  public List<String> unopenedInputs() {
    return unopenedInputs;
  }
}
