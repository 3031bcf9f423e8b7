package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.object.ObjectSymbol;
import lightwork.text.NameTable;
import org.jspecify.annotations.Nullable;

/** Finds the first definition of a name in a scope, however many sections define it. */
final class SymbolIndex {
  /** A symbol in the table of one section. */
  record Definition(Instance instance, ObjectSymbol symbol) {
    /** Its final value, once the section is placed. */
    int value() {
      return (instance.base() + symbol.value()) & 0xFFFF;
    }
  }

  private final NameTable<Definition> firsts;

  /** All definitions in input order, of just the names that have more than one. */
  private final NameTable<List<Definition>> repeated = new NameTable<>();

  private boolean hasRepeats;

  SymbolIndex(int expectedNames) {
    firsts = new NameTable<>(expectedNames);
  }

  /** Adds a table. Tables must come in input order. Of equal names in one, the last counts. */
  void add(Instance instance, List<ObjectSymbol> table) {
    for (int i = table.size() - 1; i >= 0; i--) {
      Definition definition = new Definition(instance, table.get(i));
      String name = definition.symbol().name();
      Definition first = firsts.get(name);
      if (first == null) {
        firsts.put(name, definition);
      } else if (first.instance() != instance) {
        repeat(name, first, definition);
      }
    }
  }

  private void repeat(String name, Definition first, Definition definition) {
    List<Definition> all = repeated.get(name);
    if (all == null) {
      all = new ArrayList<>(2);
      all.add(first);
      repeated.put(name, all);
      hasRepeats = true;
    }
    if (all.get(all.size() - 1).instance() != definition.instance()) {
      all.add(definition);
    }
  }

  /** The definitions of a name in input order if there are several, and otherwise null. */
  @Nullable List<Definition> repeats(String name) {
    return hasRepeats ? repeated.get(name) : null;
  }

  /** The first definition in a scope, or else in the nearest scope around it that has one. */
  @Nullable Definition find(String name, Scope innermost) {
    List<Definition> all = repeats(name);
    for (Scope scope = innermost; all != null && scope != null; scope = scope.outer) {
      Definition found = firstAmong(all, scope.first, scope.end);
      if (found != null) {
        return found;
      }
    }
    return firsts.get(name);
  }

  /** The definition in one section, or else the first of all. */
  @Nullable Definition find(String name, Instance preferred) {
    List<Definition> all = repeats(name);
    Definition own = all == null ? null : firstAmong(all, preferred.number, preferred.number + 1);
    return own != null ? own : firsts.get(name);
  }

  /** The definitions in one scope, in input order. */
  List<Definition> within(String name, Scope scope) {
    List<Definition> all = repeats(name);
    if (all == null) {
      Definition only = firsts.get(name);
      all = only == null ? List.of() : List.of(only);
    }
    return all.subList(countBefore(all, scope.first), countBefore(all, scope.end));
  }

  private static @Nullable Definition firstAmong(List<Definition> all, int first, int end) {
    int index = countBefore(all, first);
    return index < all.size() && all.get(index).instance().number < end ? all.get(index) : null;
  }

  /** How many of some definitions are in sections that come before a given one. */
  private static int countBefore(List<Definition> all, int number) {
    int low = 0;
    int high = all.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).instance().number < number) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
