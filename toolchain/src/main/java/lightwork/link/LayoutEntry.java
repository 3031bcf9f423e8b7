package lightwork.link;

import lightwork.object.ObjectSection;
import lightwork.object.Provenance;
import lightwork.object.Slice;

/**
 * An entry of the layout; see docs/reference/link-scripts.md#the-layout.
 *
 * @param file the name of its object in the map
 * @param address where it is stored, not cut to 16 bits
 * @param runAddress where its symbols are: the same, unless it has a run address
 * @param hasRunAddress whether a {@code run} line placed it
 * @param size in bytes, with its padding
 * @param code its own bytes with their relocations filled in; none for bss
 * @param padding what follows them, as often as it takes to reach the size
 * @param isRepeat whether an earlier entry is the same section of the same object
 */
public record LayoutEntry(
    Provenance origin,
    String file,
    ObjectSection section,
    int address,
    int runAddress,
    boolean hasRunAddress,
    int size,
    Slice code,
    Slice padding,
    boolean isRepeat) {}
