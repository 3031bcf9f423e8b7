package lightwork.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lightwork.diag.Diagnostics;
import lightwork.diag.LinkProblem;
import lightwork.diag.NamedWarning;
import lightwork.object.PrintedNames;

/**
 * The named warnings that only a script with {@code run} can draw; see
 * docs/reference/link-scripts.md#run.
 */
final class RunAddressWarnings {
  private RunAddressWarnings() {}

  /** Warns where a section would run on top of one that has no run address. */
  static void checkOverlaps(Layout layout, Diagnostics diagnostics) {
    Instance furthestMoved = null;
    Instance furthestInPlace = null;
    Instance previous = null;
    for (Instance next : rivals(layout.toArray())) {
      Instance other = next.hasRunAddress ? furthestInPlace : furthestMoved;
      if (other != null
          && next != previous
          && next.base() < end(other)
          && diagnostics.wants(NamedWarning.SECTION_OVERLAP)) {
        Instance moved = next.hasRunAddress ? next : other;
        Instance inPlace = next.hasRunAddress ? other : next;
        diagnostics.add(LinkProblem.RUN_OVERLAP, moved, range(moved), inPlace, range(inPlace));
      }
      Instance own = next.hasRunAddress ? furthestMoved : furthestInPlace;
      if (own == null || end(next) > end(own)) {
        furthestMoved = next.hasRunAddress ? next : furthestMoved;
        furthestInPlace = next.hasRunAddress ? furthestInPlace : next;
      }
      previous = next;
    }
  }

  /** The entries that take up addresses, by run address, without the overlays loaded in place. */
  private static List<Instance> rivals(Instance[] entries) {
    Set<Integer> runStarts = new HashSet<>();
    for (Instance entry : entries) {
      if (entry.startsRun && !entry.isBss) {
        runStarts.add(entry.runAddress);
      }
    }
    Set<Namesakes> overlays = new HashSet<>();
    for (Instance entry : entries) {
      if (entry.isPlaced() && !entry.isBss && runStarts.contains(entry.base())) {
        overlays.add(entry.namesakes);
      }
    }
    List<Instance> rivals = new ArrayList<>();
    for (Instance entry : entries) {
      if (entry.isPlaced()
          && entry.size() > 0
          && (entry.hasRunAddress || !overlays.contains(entry.namesakes))) {
        rivals.add(entry);
      }
    }
    rivals.sort(
        (a, b) -> a.base() == b.base() ? a.number - b.number : Integer.compare(a.base(), b.base()));
    return rivals;
  }

  /** Warns if a loader would jump to a symbol before anything has copied its section there. */
  static void checkEntry(String symbol, int address, Layout layout, Diagnostics diagnostics) {
    Instance moved = null;
    for (Instance entry : layout.toArray()) {
      if (entry.isBss || entry.isConstant) {
        continue;
      }
      if (address >= entry.address && address < (long) entry.address + entry.size()) {
        return;
      }
      if (moved == null && address >= entry.base() && address < end(entry)) {
        moved = entry;
      }
    }
    if (moved != null) {
      String name = PrintedNames.shown(symbol);
      diagnostics.add(LinkProblem.ENTRY_NOT_LOADED, name, Instance.hex(address), moved);
    }
  }

  private static long end(Instance instance) {
    return (long) instance.base() + instance.size();
  }

  private static String range(Instance instance) {
    return instance.rangeFrom(instance.base());
  }
}
