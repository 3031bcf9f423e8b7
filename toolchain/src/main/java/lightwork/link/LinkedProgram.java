package lightwork.link;

import java.util.List;
import lightwork.object.ObjectSymbol;
import lightwork.text.Bytes;

/**
 * The result of a link.
 *
 * @param output the bytes of the output file
 * @param sectionSymbols in the order in which they are defined, with their final values
 * @param inputs the paths of all files that were read
 */
public record LinkedProgram(
    LinkFormat format,
    Bytes output,
    int entry,
    List<LayoutEntry> layout,
    List<ObjectSymbol> sectionSymbols,
    List<String> inputs) {

  /**
   * Every symbol of the layout, at its final address; see
   * docs/reference/debug-info.md#linked-symbols.
   */
  public List<LinkedSymbol> symbols() {
    return LinkedSymbol.allOf(this);
  }
}
