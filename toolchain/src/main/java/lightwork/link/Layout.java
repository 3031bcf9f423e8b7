package lightwork.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lightwork.diag.Failure;
import lightwork.diag.LinkProblem;
import lightwork.object.PrintedNames;
import lightwork.object.Slice;

/** The list of instances that the output follows; see docs/reference/link-scripts.md#the-layout. */
final class Layout {
  /** See docs/reference/diagnostics.md#limits-of-the-linker-and-archiver. */
  static final int ENTRY_LIMIT = 125_000;

  // The native code goes through an array several times as fast as through a list.
  private Instance[] entries = new Instance[16];
  private int size;

  int size() {
    return size;
  }

  Instance get(int index) {
    return entries[index];
  }

  void add(Instance instance) {
    if (size == ENTRY_LIMIT) {
      throw new Failure(
          LinkProblem.LAYOUT_TOO_LARGE, PrintedNames.shown(instance.name()), ENTRY_LIMIT);
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = instance;
    instance.copies++;
  }

  /** A constant section joins when a search first matches one of its exports. */
  void exportMatched(Instance instance) {
    if (instance.isConstant && instance.copies == 0) {
      add(instance);
    }
  }

  /** The entries so far. */
  Instance[] toArray() {
    return Arrays.copyOf(entries, size);
  }

  /** The entries as values, once nothing more will change. */
  List<LayoutEntry> freeze(int instanceCount) {
    boolean[] seen = new boolean[instanceCount];
    List<LayoutEntry> frozen = new ArrayList<>(size);
    for (Instance entry : toArray()) {
      InputObject object = entry.object;
      boolean isRepeat = seen[entry.number];
      seen[entry.number] = true;
      frozen.add(
          new LayoutEntry(
              object.origin,
              object.file,
              entry.section,
              entry.address,
              entry.runsAt(),
              entry.hasRunAddress,
              entry.size(),
              entry.code,
              entry.padding.length == 0 ? Slice.EMPTY : Slice.of(entry.padding),
              isRepeat));
    }
    return frozen;
  }
}
