package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import org.jspecify.annotations.Nullable;

/**
 * The symbols, by name and scope; see docs/reference/symbols.md#letter-case and its local symbols.
 */
public final class SymbolTable {
  private final List<Symbol> all = new ArrayList<>();

  /** The first symbol of each family in each local scope. */
  private @Nullable Symbol[] locals = new Symbol[64];

  private int localLists;

  /** The symbols in order of their first definition. */
  public List<Symbol> all() {
    return all;
  }

  /** The symbol that a use of a name on a line finds, or null. */
  public @Nullable Symbol find(Name name, Line line) {
    return find(name, line.scope(), !line.has(Pragma.DOLLAR_NOT_LOCAL));
  }

  @Nullable Symbol find(Name name, int scope, boolean dollarIsLocal) {
    if (name.isLocal(dollarIsLocal)) {
      return match(name, first(name, scope));
    }
    Symbol global = match(name, name.family.globals);
    Symbol local = name.earliestLocal();
    return local != null && (global == null || local.order < global.order) ? local : global;
  }

  private static @Nullable Symbol match(Name name, @Nullable Symbol first) {
    Symbol symbol = first;
    while (symbol != null && symbol.name != name && !symbol.caseBlind) {
      symbol = symbol.next;
    }
    return symbol;
  }

  /** The symbol that a new definition collides with, or null. */
  @Nullable Symbol collision(Name name, int scope, boolean caseBlind) {
    Symbol symbol = first(name, scope);
    while (symbol != null
        && !(caseBlind || symbol.name == name || symbol.caseBlind || symbol.isSet)) {
      symbol = symbol.next;
    }
    return symbol;
  }

  /** Adds a symbol that collides with none. */
  void add(Symbol symbol) {
    all.add(symbol);
    Name name = symbol.name;
    Symbol last = first(name, symbol.scope);
    if (last != null) {
      while (last.next != null) {
        last = last.next;
      }
      last.next = symbol;
    } else if (symbol.isLocal()) {
      addLocalList(symbol);
    } else {
      name.family.globals = symbol;
    }
    if (symbol.isLocal() && !name.isLocal(false)) {
      noteDollarLocal(symbol);
    }
  }

  /** See docs/reference/symbols.md#-in-names. */
  private static void noteDollarLocal(Symbol symbol) {
    for (Name name = symbol.name.family; name != null; name = name.nextSpelling()) {
      if (name.earliestLocal() == null && (name == symbol.name || symbol.caseBlind)) {
        name.withExtras().earliestLocal = symbol;
      }
    }
  }

  private @Nullable Symbol first(Name name, int scope) {
    return scope == Symbol.GLOBAL ? name.family.globals : locals[slot(name.family, scope)];
  }

  private int slot(Name family, int scope) {
    int mask = locals.length - 1;
    int hash = (family.hash + scope) * 0x9E3779B1;
    int slot = (hash ^ (hash >>> 16)) & mask;
    for (Symbol symbol = locals[slot]; symbol != null; symbol = locals[slot]) {
      if (symbol.scope == scope && symbol.name.family == family) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void addLocalList(Symbol first) {
    locals[slot(first.name.family, first.scope)] = first;
    if (2 * ++localLists > locals.length) {
      @Nullable Symbol[] old = locals;
      locals = new Symbol[4 * old.length];
      for (Symbol symbol : old) {
        if (symbol != null) {
          locals[slot(symbol.name.family, symbol.scope)] = symbol;
        }
      }
    }
  }
}
