package lightwork.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to link, in the terms of docs/reference/lwlink.md#options.
 *
 * @param script the path of the link script, or null for the format's own
 * @param sectionBases each as {@code NAME=HEX}
 * @param entry a symbol, or a hexadecimal number that starts with a digit
 * @param outputName the name of an OS-9 module that does not give its own
 */
public record LinkRequest(
    List<String> files,
    List<String> libraries,
    List<String> libraryPaths,
    String sysroot,
    LinkFormat format,
    @Nullable String script,
    List<String> sectionBases,
    @Nullable String entry,
    String outputName) {}
