package lightwork.disassembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lightwork.object.ObjectSection;
import lightwork.object.ObjectSymbol;
import lightwork.object.PrintedNames;
import lightwork.text.Bytes;

/** The names of the offsets in a section. */
final class SectionLabels {
  private static final char SCOPE_MARK = 1;

  private final TreeMap<Integer, List<String>> byOffset = new TreeMap<>();
  private final Set<Integer> used = new HashSet<>();
  private final int number;

  /** Collects the symbols of the section that has a number in its file. */
  SectionLabels(ObjectSection section, int number) {
    this.number = number;
    Set<String> seen = new HashSet<>(List.of(ObjectSection.baseSymbol(section.name())));
    for (List<ObjectSymbol> symbols : List.of(section.exports(), section.locals())) {
      for (ObjectSymbol symbol : symbols) {
        if (seen.add(symbol.name())) {
          add(symbol.value(), spelling(symbol.name()));
        }
      }
    }
    section.exports().forEach(export -> used.add(export.value()));
  }

  /** A name as source can hold it. That of a local symbol keeps the number of its scope. */
  static String spelling(String name) {
    return PrintedNames.escape(new Bytes(), name.replace(SCOPE_MARK, '.'), false).toString();
  }

  private void add(int offset, String name) {
    byOffset.computeIfAbsent(offset, unused -> new ArrayList<>()).add(name);
  }

  /** The names from an offset on, in order. */
  Map<Integer, List<String>> from(int offset) {
    return byOffset.tailMap(offset);
  }

  List<String> at(int offset) {
    return byOffset.getOrDefault(offset, List.of());
  }

  /** Notes that something leads to an offset, so that a symbol there is no mere number. */
  void use(int offset) {
    used.add(offset);
  }

  boolean isUsed(int offset) {
    return used.contains(offset) && byOffset.containsKey(offset);
  }

  /** Makes sure that an offset has a name. */
  private void need(int offset) {
    if (!byOffset.containsKey(offset)) {
      add(offset, new Bytes().add('L').decimal(number).add('_').hex(offset, 4).toString());
    }
  }

  /** The nearest name at or before an offset, which is the first one if there is none. */
  Map.Entry<Integer, List<String>> near(int offset) {
    Map.Entry<Integer, List<String>> before = byOffset.floorEntry(offset);
    if (before == null) {
      need(0);
    }
    return before == null ? byOffset.firstEntry() : before;
  }
}
