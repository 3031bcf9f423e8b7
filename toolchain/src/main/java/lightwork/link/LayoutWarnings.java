package lightwork.link;

import java.util.Arrays;
import lightwork.diag.Diagnostics;
import lightwork.diag.LinkProblem;
import lightwork.diag.NamedWarning;
import lightwork.link.Script.Filter;

/** The named warnings about where sections ended up; see docs/reference/warnings.md#lwlink. */
final class LayoutWarnings {
  private LayoutWarnings() {}

  static void check(Inputs inputs, Layout layout, LinkFormat format, Diagnostics diagnostics) {
    for (Instance instance : inputs.instances()) {
      if (instance.isPlaced()) {
        checkPlaced(instance, format, diagnostics);
      } else if (instance.object.isLinked
          && instance.ownSize > 0
          && !instance.name().equals(Os9Module.SETTINGS_SECTION)
          && diagnostics.wants(NamedWarning.UNPLACED_SECTION)) {
        diagnostics.add(LinkProblem.UNPLACED_SECTION, instance);
      }
    }
    if (diagnostics.wants(NamedWarning.SECTION_OVERLAP)) {
      Instance[] entries = layout.toArray();
      if (format == LinkFormat.OS9) { // The data of a module has addresses of its own.
        checkOverlaps(occupying(entries, Filter.NOT_BSS), diagnostics);
        checkOverlaps(occupying(entries, Filter.BSS), diagnostics);
      } else {
        checkOverlaps(occupying(entries, Filter.ANY), diagnostics);
      }
    }
  }

  /** The entries that take up addresses, in order of address. */
  private static Instance[] occupying(Instance[] entries, Filter filter) {
    Instance[] chosen = new Instance[entries.length];
    int count = 0;
    boolean isAscending = true;
    for (Instance entry : entries) {
      if (entry.isPlaced() && entry.isStored && entry.size() > 0 && filter.accepts(entry)) {
        isAscending &= count == 0 || chosen[count - 1].address < entry.address;
        chosen[count++] = entry;
      }
    }
    Instance[] sorted = Arrays.copyOf(chosen, count);
    if (!isAscending) {
      Arrays.sort(sorted, LayoutWarnings::compare);
    }
    return sorted;
  }

  private static int compare(Instance a, Instance b) {
    return a.address == b.address ? a.number - b.number : Integer.compare(a.address, b.address);
  }

  private static void checkPlaced(Instance instance, LinkFormat format, Diagnostics diagnostics) {
    if (instance.copies > 1
        && instance.ownSize > 0
        && diagnostics.wants(NamedWarning.PLACED_TWICE)) {
      diagnostics.add(
          LinkProblem.PLACED_TWICE, instance, instance.copies, Instance.hex(instance.address));
    }
    checkRange(instance, instance.runsAt(), diagnostics);
    // A file without addresses may hold more than 64K of banks.
    if (instance.runsAt() != instance.address && format.hasAddresses()) {
      checkRange(instance, instance.address, diagnostics);
    }
  }

  private static void checkRange(Instance instance, int start, Diagnostics diagnostics) {
    if (instance.size() > 0
        && (start < 0 || (long) start + instance.size() > 0x10000)
        && diagnostics.wants(NamedWarning.ADDRESS_OVERFLOW)) {
      diagnostics.add(LinkProblem.ADDRESS_OVERFLOW, instance, instance.rangeFrom(start));
    }
  }

  /** Compares each instance with the one that reaches furthest of those that start before it. */
  private static void checkOverlaps(Instance[] instances, Diagnostics diagnostics) {
    Instance furthest = null;
    Instance previous = null;
    for (Instance next : instances) {
      if (furthest != null
          && next != previous
          && next.address < end(furthest)
          && diagnostics.wants(NamedWarning.SECTION_OVERLAP)) {
        diagnostics.add(LinkProblem.SECTION_OVERLAP, next, range(next), furthest, range(furthest));
      }
      furthest = furthest == null || end(next) > end(furthest) ? next : furthest;
      previous = next;
    }
  }

  private static long end(Instance instance) {
    return (long) instance.address + instance.size();
  }

  private static String range(Instance instance) {
    return instance.rangeFrom(instance.address);
  }
}
