package lightwork.link;

import java.util.List;
import lightwork.diag.Diagnostics;
import lightwork.link.Script.Filter;
import lightwork.link.Script.LimitLine;
import lightwork.link.Script.SectionLine;
import lightwork.link.Script.Step;
import lightwork.text.NameTable;
import org.jspecify.annotations.Nullable;

/** Gives sections their addresses as a script says; see docs/reference/link-scripts.md#section. */
final class Placement {
  private final Inputs inputs;
  private final Layout layout;
  private final LinkMessages messages;
  private final NameTable<byte[]> paddings;
  private final boolean[] usedFilters = new boolean[Filter.values().length];
  private final LimitCheck limits;
  private final LimitCheck runLimits;
  private long position;
  private boolean downwards;
  private long runPosition;

  /** Whether the line being followed says {@code run}. */
  private boolean hasRun;

  private Placement(
      Script script, Inputs inputs, Layout layout, LinkMessages messages, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.layout = layout;
    this.messages = messages;
    paddings = script.paddings();
    limits = new LimitCheck(layout, diagnostics);
    runLimits = new LimitCheck(layout, diagnostics);
  }

  static void place(
      Script script, Inputs inputs, Layout layout, LinkMessages messages, Diagnostics diagnostics) {
    for (Instance instance : inputs.instances()) {
      if (instance.object.isLinked && !instance.isConstant) {
        instance.namesakes.placeable.add(instance);
      }
    }
    Placement placement = new Placement(script, inputs, layout, messages, diagnostics);
    for (Step step : script.steps()) {
      if (step instanceof SectionLine line) {
        placement.section(line);
      } else {
        placement.limit((LimitLine) step);
      }
    }
  }

  private void limit(LimitLine line) {
    if (line.isOnRunPosition()) {
      runLimits.check(line, runPosition, false);
    } else {
      limits.check(line, position, downwards);
    }
  }

  private void section(SectionLine line) {
    moveTo(line);
    hasRun = line.hasRun();
    if (line.runAddress() >= 0) {
      runPosition = line.runAddress();
      runLimits.positionWasSet();
    }
    int first = layout.size();
    if (line.isWildcard()) {
      wildcard(line);
    } else {
      named(line.name());
    }
    if (hasRun) {
      giveRunAddresses(first, line);
    }
  }

  /** They rise as the stored addresses do, so that one loop can copy all instances of a name. */
  private void giveRunAddresses(int first, SectionLine line) {
    for (int i = first; i < layout.size(); i++) {
      Instance instance = layout.get(downwards ? layout.size() - 1 - (i - first) : i);
      instance.runAddress = (int) runPosition;
      instance.startsRun = runPosition == line.runAddress();
      instance.address = instance.isStored ? instance.address : instance.runAddress;
      runPosition += instance.extent();
    }
  }

  private void moveTo(SectionLine line) {
    if (line.address() >= 0) {
      position = line.address();
      downwards = line.downwards();
      limits.positionWasSet();
    }
  }

  private void named(String name) {
    Namesakes namesakes = inputs.sections().get(name);
    byte[] padding = paddings.get(name);
    if (namesakes != null && !namesakes.placeable.isEmpty()) {
      placeAll(namesakes.placeable, namesakes.isPaddingSpent ? null : padding);
      namesakes.isPaddingSpent |= downwards;
    } else if (padding != null && padding.length > 0) {
      if (layout.size() == 0) {
        messages.paddingDropped(name);
      } else {
        // The padding of a section that does not exist goes to whatever came last.
        pad(layout.get(layout.size() - 1), padding);
      }
    }
  }

  private void placeAll(List<Instance> instances, byte @Nullable [] padding) {
    int padded = downwards ? 0 : instances.size() - 1;
    boolean isStored = !hasRun || !areAllBss(instances);
    for (int i = 0; i < instances.size(); i++) {
      put(instances.get(i), isStored);
      if (i == padded && padding != null && padding.length > 0) {
        pad(instances.get(i), padding);
      }
    }
  }

  /**
   * Among instances with bytes, a bss one keeps its room, or a copy of them would be out of step.
   */
  private static boolean areAllBss(List<Instance> instances) {
    for (Instance instance : instances) {
      if (!instance.isBss) {
        return false;
      }
    }
    return true;
  }

  private void wildcard(SectionLine line) {
    Filter filter = line.filter();
    if (usedFilters[filter.ordinal()]) {
      return; // An earlier line left nothing that this one would stop at.
    }
    usedFilters[filter.ordinal()] = true;
    for (Instance instance : inputs.instances()) {
      if (instance.object.isLinked && stopsAt(filter, instance)) {
        named(instance.name());
      }
    }
    if (!inputs.libraries().isEmpty()) {
      unneededObjects(line);
    }
  }

  /** A wildcard also stops at an object given with {@code -l:} that nothing needs. */
  private void unneededObjects(SectionLine line) {
    boolean isFirst = true;
    for (Instance stop : inputs.instances()) {
      if (stop.object.isInArchive() || !stopsAt(line.filter(), stop)) {
        continue;
      }
      if (isFirst) {
        moveTo(line);
        isFirst = false;
      }
      for (Instance instance : stop.namesakes.all) {
        if (!instance.object.isInArchive() && !instance.isConstant) {
          put(instance, !hasRun || !instance.isBss);
        }
      }
    }
  }

  private static boolean stopsAt(Filter filter, Instance instance) {
    return instance.copies == 0 && !instance.isConstant && filter.accepts(instance);
  }

  private void put(Instance instance, boolean isStored) {
    layout.add(instance);
    instance.hasRunAddress = hasRun;
    instance.startsRun = false;
    instance.isStored = isStored;
    instance.address = (int) (downwards ? position - instance.ownSize : position);
    advance(instance, instance.ownSize);
  }

  private void pad(Instance instance, byte[] padding) {
    instance.padding = padding;
    instance.address -= downwards && instance.isStored ? padding.length : 0;
    advance(instance, padding.length);
  }

  private void advance(Instance instance, int size) {
    if (instance.isStored) {
      position += downwards ? -size : size;
    }
  }
}
