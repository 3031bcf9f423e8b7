package lightwork.link;

import lightwork.object.ObjectSection;
import lightwork.object.Provenance;

/**
 * An entry of the layout; see docs/reference/link-scripts.md#the-layout.
 *
 * @param file the name of its object in the map
 * @param address not cut to 16 bits
 * @param size in bytes, with its padding
 * @param isRepeat whether an earlier entry is the same section of the same object
 */
public record LayoutEntry(
    Provenance origin,
    String file,
    ObjectSection section,
    int address,
    int size,
    boolean isRepeat) {}
