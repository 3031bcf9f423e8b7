package lightwork.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import lightwork.link.Inputs.Library;
import lightwork.link.SymbolIndex.Definition;
import lightwork.object.Relocation;
import lightwork.object.Term;

/**
 * Decides which library members are needed; see docs/reference/lwlink.md#which-objects-are-linked.
 *
 * <p>The order of constant sections in the layout is that of a search that goes through all inputs
 * round after round. Each object is searched just once here, in the round that would first reach
 * it.
 */
final class MemberSelection {
  private record Visit(int round, InputObject object) implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      return round != other.round ? round - other.round : object.number - other.object.number;
    }
  }

  private final Inputs inputs;
  private final SymbolIndex exports;
  private final Layout layout;
  private final Queue<Visit> waiting;

  private MemberSelection(Inputs inputs, SymbolIndex exports, Layout layout, boolean orderShows) {
    this.inputs = inputs;
    waiting = orderShows ? new PriorityQueue<>() : new ArrayDeque<>();
    this.exports = exports;
    this.layout = layout;
  }

  static MemberSelection select(Inputs inputs, SymbolIndex exports, Layout layout) {
    boolean hasConstants = false;
    for (Instance instance : inputs.instances()) {
      hasConstants |= instance.isConstant;
    }
    MemberSelection selection = new MemberSelection(inputs, exports, layout, hasConstants);
    if (!hasConstants && inputs.libraries().isEmpty()) {
      return selection; // Every object is linked already, and no section can join the layout.
    }
    for (InputObject object : inputs.objects()) {
      if (object.isLinked) {
        selection.waiting.add(new Visit(0, object));
      }
    }
    selection.search();
    return selection;
  }

  /** Links the members that export some names too, and returns all that are new. */
  List<InputObject> add(List<String> names) {
    List<InputObject> unlinked = new ArrayList<>();
    for (InputObject object : inputs.objects()) {
      if (!object.isLinked) {
        unlinked.add(object);
      }
    }
    for (String name : names) {
      Definition match = exports.find(name, inputs.all());
      if (match != null) {
        need(match.instance(), 0);
      }
    }
    search();
    unlinked.removeIf(object -> !object.isLinked);
    return unlinked;
  }

  void reportUnusedLibraries(LinkMessages messages) {
    for (int i = 0; i < inputs.libraries().size(); i++) {
      Library library = inputs.libraries().get(i);
      if (!suppliesAny(library)) {
        messages.unusedLibrary(library, i);
      }
    }
  }

  private void search() {
    for (Visit visit = waiting.poll(); visit != null; visit = waiting.poll()) {
      Scope own = visit.object().scope;
      for (int number = own.first; number < own.end; number++) {
        List<Relocation> relocations = inputs.instances()[number].section.relocations();
        for (int i = relocations.size() - 1; i >= 0; i--) {
          search(relocations.get(i).terms(), visit);
        }
      }
    }
  }

  private void search(List<Term> terms, Visit visit) {
    int count = terms.size();
    for (int i = 0; i < count; i++) {
      Term term = terms.get(i);
      Definition match =
          term.kind() == Term.EXTERNAL ? exports.find(term.name(), visit.object().scope) : null;
      if (match != null) {
        boolean isPassed = match.instance().object.number < visit.object().number;
        need(match.instance(), visit.round() + (isPassed ? 1 : 0));
      }
    }
  }

  private void need(Instance instance, int round) {
    layout.exportMatched(instance);
    if (!instance.object.isLinked) {
      instance.object.isLinked = true;
      waiting.add(new Visit(round, instance.object));
    }
  }

  private static boolean suppliesAny(Library library) {
    for (InputObject object : library.objects()) {
      if (object.isLinked) {
        return true;
      }
    }
    return false;
  }
}
