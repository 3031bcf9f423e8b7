package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.link.Script.Pattern;
import lightwork.object.ObjectSymbol;

/**
 * The symbols for the start, the length and the stored address of each section; see
 * docs/reference/link-scripts.md#define.
 */
final class SectionSymbols {
  private SectionSymbols() {}

  /** The symbols in the order in which they are defined. Values are not cut to 16 bits. */
  static List<ObjectSymbol> define(Script script, Layout layout) {
    Pattern lengthPattern = script.lengthPattern();
    Pattern basePattern = script.basePattern();
    Pattern loadPattern = script.loadPattern();
    Instance[] entries = layout.toArray();
    List<ObjectSymbol> symbols = new ArrayList<>();
    int at = 0;
    while (at < entries.length) {
      Instance first = entries[at];
      int length = 0;
      int lowest = first.runsAt();
      int lowestStored = first.address;
      while (at < entries.length && entries[at].namesakes == first.namesakes) {
        length += entries[at].ownSize;
        lowest = Math.min(lowest, entries[at].runsAt());
        lowestStored = Math.min(lowestStored, entries[at++].address);
      }
      if (lengthPattern != null) {
        symbols.add(new ObjectSymbol(lengthPattern.symbol(first.name()), length));
      }
      if (basePattern != null) {
        symbols.add(new ObjectSymbol(basePattern.symbol(first.name()), lowest));
      }
      if (loadPattern != null) {
        symbols.add(new ObjectSymbol(loadPattern.symbol(first.name()), lowestStored));
      }
    }
    return symbols;
  }
}
