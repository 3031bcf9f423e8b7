package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.object.ObjectSection;
import lightwork.object.ObjectSymbol;
import lightwork.text.Ascii;
import lightwork.text.NameTable;

/**
 * A symbol of a linked program.
 *
 * @param name as in the source
 * @param value what a relocation sees: 0 to 65535
 * @param entry the index of its section in the layout, or -1 for a section symbol
 * @param scope the number of the scope of a name such as {@code loop@}, or else -1
 */
public record LinkedSymbol(String name, int value, Kind kind, int entry, int scope) {
  private static final char SCOPE_MARK = 1;
  private static final int LONGEST_SCOPE = 9;

  /** Who defines a symbol, and who can see it. */
  public enum Kind {
    EXPORT,
    LOCAL,
    /** Defined by the script, as the start or the length of a section. */
    SECTION
  }

  static List<LinkedSymbol> allOf(LinkedProgram program) {
    List<LinkedSymbol> all = new ArrayList<>();
    for (int i = 0; i < program.layout().size(); i++) {
      if (!program.layout().get(i).isRepeat()) {
        addEntry(all, program.layout().get(i), i);
      }
    }
    for (ObjectSymbol symbol : program.sectionSymbols()) {
      all.add(new LinkedSymbol(symbol.name(), symbol.value() & 0xFFFF, Kind.SECTION, -1, -1));
    }
    return all;
  }

  /** An export is usually among the local symbols too, and may be in its table twice. */
  private static void addEntry(List<LinkedSymbol> all, LayoutEntry entry, int index) {
    ObjectSection section = entry.section();
    int base = section.isConstant() ? 0 : entry.runAddress();
    NameTable<Boolean> listed = new NameTable<>();
    listed.put(ObjectSection.baseSymbol(section.name()), true);
    for (int i = section.exports().size() - 1; i >= 0; i--) {
      ObjectSymbol export = section.exports().get(i);
      if (listed.put(export.name(), true) == null) {
        all.add(of(export, base, Kind.EXPORT, index));
      }
    }
    for (ObjectSymbol local : section.locals()) {
      if (listed.get(local.name()) == null) {
        all.add(of(local, base, Kind.LOCAL, index));
      }
    }
  }

  private static LinkedSymbol of(ObjectSymbol symbol, int base, Kind kind, int entry) {
    String name = symbol.name();
    int value = (base + symbol.value()) & 0xFFFF;
    int mark = name.length() - 1;
    while (mark > 0 && Ascii.isDigit(name.charAt(mark))) {
      mark--;
    }
    int digits = name.length() - 1 - mark;
    if (digits == 0 || digits > LONGEST_SCOPE || name.charAt(mark) != SCOPE_MARK) {
      return new LinkedSymbol(name, value, kind, entry, -1);
    }
    int scope = Integer.parseInt(name.substring(mark + 1));
    return new LinkedSymbol(name.substring(0, mark), value, kind, entry, scope);
  }
}
