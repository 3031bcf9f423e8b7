package lightwork.link;

import lightwork.object.Origin;
import lightwork.object.Section;

/**
 * An entry of the layout; see docs/link-scripts.md#the-layout.
 *
 * @param file the name of its object in the map
 * @param address not cut to 16 bits
 * @param size in bytes, with its padding
 * @param isRepeat whether an earlier entry is the same section of the same object
 */
public record LayoutEntry(
    Origin origin, String file, Section section, int address, int size, boolean isRepeat) {}
