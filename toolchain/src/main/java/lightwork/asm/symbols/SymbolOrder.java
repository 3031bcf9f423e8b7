package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.List;

/** The order of symbols in reports and object files; see docs/reference/listings.md#order. */
public final class SymbolOrder {
  /** The start of a name, so that sorting seldom has to visit its text, far off in memory. */
  private record Key(long first, long second, Name family, Symbol symbol) {}

  private SymbolOrder() {}

  public static List<Symbol> sorted(SymbolTable table) {
    Key[] keys = new Key[table.all().size()];
    for (int i = 0; i < keys.length; i++) {
      Symbol symbol = table.all().get(i);
      keys[i] =
          new Key(
              symbol.name.foldedBytes(0),
              symbol.name.foldedBytes(Name.FOLDED_AT_ONCE),
              symbol.name.family,
              symbol);
    }
    sort(keys.clone(), keys, 0, keys.length);
    List<Symbol> symbols = new ArrayList<>(keys.length);
    int start = 0;
    for (int end = 1; end <= keys.length; end++) {
      symbols.add(keys[end - 1].symbol());
      if (end == keys.length || keys[end].family() != keys[start].family()) {
        if (end - start > 1) {
          orderFamily(symbols, start, end);
        }
        start = end;
      }
    }
    return symbols;
  }

  /**
   * A stable merge sort of two equal arrays into the second. Natively the library's takes twice the
   * work.
   */
  private static void sort(Key[] from, Key[] to, int start, int end) {
    int middle = (start + end) >>> 1;
    if (middle - start > 1) {
      sort(to, from, start, middle);
    }
    if (end - middle > 1) {
      sort(to, from, middle, end);
    }
    int left = start;
    int right = middle;
    for (int i = start; i < end; i++) {
      boolean takesLeft = right == end || (left < middle && compare(from[left], from[right]) <= 0);
      to[i] = takesLeft ? from[left++] : from[right++];
    }
  }

  private static int compare(Key a, Key b) {
    if (a.first() != b.first()) {
      return a.first() < b.first() ? -1 : 1;
    }
    if (a.second() != b.second()) {
      return a.second() < b.second() ? -1 : 1;
    }
    return a.family() == b.family() ? 0 : a.family().compareFolded(b.family());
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
