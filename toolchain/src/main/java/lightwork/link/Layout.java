package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Failure;
import lightwork.diag.LinkProblem;
import lightwork.object.Names;

/** The list of instances that the output follows; see docs/link-scripts.md#the-layout. */
final class Layout {
  /** See docs/linker-diagnostics.md#limits. */
  static final int ENTRY_LIMIT = 125_000;

  final List<Instance> entries = new ArrayList<>();

  void add(Instance instance) {
    if (entries.size() == ENTRY_LIMIT) {
      throw new Failure(LinkProblem.LAYOUT_TOO_LARGE, Names.shown(instance.name()), ENTRY_LIMIT);
    }
    entries.add(instance);
    instance.copies++;
  }

  /** A constant section joins when a search first matches one of its exports. */
  void exportMatched(Instance instance) {
    if (instance.isConstant && instance.copies == 0) {
      add(instance);
    }
  }

  /** The entries so far. The native code goes through an array much faster than a list. */
  Instance[] toArray() {
    return entries.toArray(new Instance[0]);
  }

  /** The entries as values, once nothing more will change. */
  List<LayoutEntry> freeze(int instanceCount) {
    boolean[] seen = new boolean[instanceCount];
    List<LayoutEntry> frozen = new ArrayList<>(entries.size());
    for (Instance entry : toArray()) {
      InputObject object = entry.object;
      boolean isRepeat = seen[entry.number];
      seen[entry.number] = true;
      frozen.add(
          new LayoutEntry(
              object.origin, object.file, entry.section, entry.address, entry.size(), isRepeat));
    }
    return frozen;
  }
}
