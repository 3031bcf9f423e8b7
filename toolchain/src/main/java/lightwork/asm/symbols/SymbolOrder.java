package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.List;

/** The order of symbols in reports and object files; see docs/listings.md#order. */
public final class SymbolOrder {
  private SymbolOrder() {}

  public static List<Symbol> sorted(SymbolTable table) {
    List<Symbol> symbols = new ArrayList<>(table.all());
    symbols.sort((a, b) -> a.name.family == b.name.family ? 0 : a.name.compareFolded(b.name));
    int start = 0;
    while (start < symbols.size()) {
      int end = start + 1;
      while (end < symbols.size()
          && symbols.get(end).name.family == symbols.get(start).name.family) {
        end++;
      }
      if (end - start > 1) {
        orderFamily(symbols, start, end);
      }
      start = end;
    }
    return symbols;
  }

  private static void orderFamily(List<Symbol> symbols, int start, int end) {
    List<Symbol> family = new ArrayList<>(symbols.subList(start, end));
    boolean oneName = true;
    for (Symbol symbol : family) {
      oneName &= symbol.name == family.get(0).name;
    }
    if (oneName) {
      family.sort((a, b) -> Integer.compare(a.scope, b.scope));
    } else {
      family = insertedByScope(family);
    }
    for (int i = start; i < end; i++) {
      symbols.set(i, family.get(i - start));
    }
  }

  private static List<Symbol> insertedByScope(List<Symbol> family) {
    List<Symbol> ordered = new ArrayList<>();
    for (Symbol symbol : family) {
      int place = ordered.size();
      for (int i = ordered.size() - 1; i >= 0; i--) {
        Symbol other = ordered.get(i);
        if (other.name == symbol.name || other.caseBlind || symbol.caseBlind) {
          if (other.scope <= symbol.scope) {
            break;
          }
          place = i;
        }
      }
      ordered.add(place, symbol);
    }
    return ordered;
  }
}
