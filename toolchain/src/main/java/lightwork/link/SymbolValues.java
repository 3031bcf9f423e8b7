package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Diagnostics;
import lightwork.diag.LinkProblem;
import lightwork.diag.NamedWarning;
import lightwork.link.SymbolIndex.Definition;
import lightwork.object.ObjectSymbol;
import lightwork.object.PrintedNames;
import lightwork.text.NameTable;
import org.jspecify.annotations.Nullable;

/** The values of symbols once sections are placed; see docs/reference/lwlink.md#final-values. */
final class SymbolValues {
  static final int UNDEFINED = -1;

  private final Inputs inputs;
  private final Layout layout;
  private final LinkMessages messages;
  private final Diagnostics diagnostics;
  private final SymbolIndex exports;
  private final NameTable<ObjectSymbol> sectionSymbols = new NameTable<>();
  private final @Nullable SymbolIndex[] locals;
  private final NameTable<Boolean> checkedForDuplicates = new NameTable<>();

  /** The exports of placed and constant sections, which few links need apart from the others. */
  private @Nullable SymbolIndex usableExports;

  SymbolValues(
      Inputs inputs,
      SymbolIndex exports,
      List<ObjectSymbol> sectionSymbols,
      Layout layout,
      LinkMessages messages,
      Diagnostics diagnostics) {
    this.inputs = inputs;
    this.exports = exports;
    this.layout = layout;
    this.messages = messages;
    this.diagnostics = diagnostics;
    for (ObjectSymbol symbol : sectionSymbols) {
      this.sectionSymbols.put(symbol.name(), symbol);
    }
    locals = new SymbolIndex[inputs.objects().size()];
  }

  /** The value of a local symbol for a relocation in a section, or {@link #UNDEFINED}. */
  int local(String name, Instance user) {
    SymbolIndex index = locals[user.object.number];
    if (index == null) {
      index = new SymbolIndex(user.section.locals().size());
      for (int i = user.object.scope.first; i < user.object.scope.end; i++) {
        Instance instance = inputs.instances()[i];
        index.add(instance, instance.section.locals());
      }
      locals[user.object.number] = index;
    }
    Definition found = index.find(name, user);
    return found == null ? UNDEFINED : found.value();
  }

  /**
   * The value of an external symbol, or {@link #UNDEFINED}.
   *
   * @param user the section that needs it, or null for the entry address
   */
  int external(String name, @Nullable Instance user) {
    ObjectSymbol sectionSymbol = sectionSymbols.get(name);
    if (sectionSymbol != null) {
      return sectionSymbol.value() & 0xFFFF;
    }
    Scope scope = scopeOf(user);
    Definition found = exports.find(name, scope);
    if (found != null && !isUsable(found.instance())) {
      messages.passedOver(name, found.instance());
      found = usableExports().find(name, scope);
    }
    if (found == null) {
      return UNDEFINED;
    }
    layout.exportMatched(found.instance());
    if (user != null && user.isPlaced()) {
      warnOfDuplicate(name, found.instance().object, user.object);
    }
    return found.value();
  }

  /**
   * The sections whose exports the search for an external symbol passes over, in order. One comes
   * again each time that the search widens to a scope around it.
   */
  List<Instance> passedOver(String name, @Nullable Instance user) {
    List<Instance> passed = new ArrayList<>(0);
    if (sectionSymbols.get(name) != null) {
      return passed;
    }
    for (Scope scope = scopeOf(user); scope != null; scope = scope.outer) {
      for (Definition definition : exports.within(name, scope)) {
        if (isUsable(definition.instance())) {
          return passed;
        }
        passed.add(definition.instance());
      }
    }
    return passed;
  }

  private Scope scopeOf(@Nullable Instance user) {
    return user == null ? inputs.all() : user.object.scope;
  }

  private static boolean isUsable(Instance instance) {
    return instance.isConstant || instance.isPlaced();
  }

  private SymbolIndex usableExports() {
    if (usableExports == null) {
      usableExports = new SymbolIndex(inputs.instances().length);
      for (Instance instance : inputs.instances()) {
        if (isUsable(instance)) {
          usableExports.add(instance, instance.section.exports());
        }
      }
    }
    return usableExports;
  }

  private void warnOfDuplicate(String name, InputObject winner, InputObject user) {
    List<Definition> all = exports.repeats(name);
    if (all == null || !winner.isLinked || !diagnostics.wants(NamedWarning.DUPLICATE_EXPORT)) {
      return;
    }
    Definition nearest = exports.find(name, user.scope);
    if ((nearest != null && nearest.instance().object == user)
        || checkedForDuplicates.put(name, true) != null) {
      return;
    }
    for (Definition definition : all) {
      InputObject other = definition.instance().object;
      if (other.isLinked && other != winner) {
        String shown = PrintedNames.shown(name);
        diagnostics.add(
            LinkProblem.DUPLICATE_EXPORT, shown, winner.origin, other.origin, user.origin);
        return;
      }
    }
  }
}
