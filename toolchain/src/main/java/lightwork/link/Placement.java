package lightwork.link;

import java.util.List;
import lightwork.link.Script.Filter;
import lightwork.link.Script.SectionLine;
import lightwork.text.NameTable;
import org.jspecify.annotations.Nullable;

/** Gives sections their addresses as a script says; see docs/reference/link-scripts.md#section. */
final class Placement {
  private final Inputs inputs;
  private final Layout layout;
  private final LinkMessages messages;
  private final NameTable<byte[]> paddings;
  private final boolean[] usedFilters = new boolean[Filter.values().length];
  private int position;
  private boolean downwards;

  private Placement(Script script, Inputs inputs, Layout layout, LinkMessages messages) {
    this.inputs = inputs;
    this.layout = layout;
    this.messages = messages;
    paddings = script.paddings();
  }

  static void place(Script script, Inputs inputs, Layout layout, LinkMessages messages) {
    for (Instance instance : inputs.instances()) {
      if (instance.object.isLinked && !instance.isConstant) {
        instance.namesakes.placeable.add(instance);
      }
    }
    Placement placement = new Placement(script, inputs, layout, messages);
    for (SectionLine line : script.lines()) {
      placement.moveTo(line);
      if (line.isWildcard()) {
        placement.wildcard(line);
      } else {
        placement.named(line.name());
      }
    }
  }

  private void moveTo(SectionLine line) {
    if (line.address() >= 0) {
      position = line.address();
      downwards = line.downwards();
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
    for (int i = 0; i < instances.size(); i++) {
      put(instances.get(i));
      if (i == padded && padding != null && padding.length > 0) {
        pad(instances.get(i), padding);
      }
    }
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
    unneededObjects(line);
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
          put(instance);
        }
      }
    }
  }

  private static boolean stopsAt(Filter filter, Instance instance) {
    return instance.copies == 0 && !instance.isConstant && filter.accepts(instance);
  }

  private void put(Instance instance) {
    layout.add(instance);
    instance.address = downwards ? position - instance.ownSize : position;
    position += downwards ? -instance.ownSize : instance.ownSize;
  }

  private void pad(Instance instance, byte[] padding) {
    instance.padding = padding;
    instance.address -= downwards ? padding.length : 0;
    position += downwards ? -padding.length : padding.length;
  }
}
