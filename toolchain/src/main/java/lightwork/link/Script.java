package lightwork.link;

import java.util.List;
import lightwork.diag.Location;
import lightwork.text.NameTable;
import org.jspecify.annotations.Nullable;

/**
 * A link script; see docs/reference/link-scripts.md.
 *
 * @param paddings the bytes that follow a section, by its name
 * @param hasRunAddresses whether any line says {@code run}
 */
record Script(
    List<Step> steps,
    boolean hasRunAddresses,
    NameTable<byte[]> paddings,
    @Nullable Pattern basePattern,
    @Nullable Pattern lengthPattern,
    @Nullable Pattern loadPattern,
    Entry entry) {

  Script withEntry(Entry other) {
    return new Script(
        steps, hasRunAddresses, paddings, basePattern, lengthPattern, loadPattern, other);
  }

  /** A line whose place in the script matters. */
  interface Step {}

  /** Which sections a wildcard stops at. */
  enum Filter {
    ANY,
    BSS,
    NOT_BSS;

    boolean accepts(Instance instance) {
      return this == ANY || instance.isBss == (this == BSS);
    }
  }

  /** A {@code limit} line. */
  record LimitLine(int address, boolean isOnRunPosition, Location location) implements Step {}

  /**
   * A {@code section} line. A negative address leaves its position alone, and the direction.
   *
   * @param hasRun whether it says {@code run}
   */
  record SectionLine(
      String name, Filter filter, int address, boolean downwards, boolean hasRun, int runAddress)
      implements Step {
    boolean isWildcard() {
      return name.equals("*");
    }
  }

  /**
   * The entry address, or the symbol that gives it.
   *
   * @param source the option or script that names the symbol, for messages
   */
  record Entry(int address, @Nullable String symbol, String source) {}

  /** How a section symbol is named: the section's name, if at all, stands between two texts. */
  record Pattern(String before, boolean hasName, String after) {
    private static final int LONGEST_NAME = 254;

    String symbol(String sectionName) {
      return cut(hasName ? cut(before) + cut(sectionName) + cut(after) : before);
    }

    private static String cut(String text) {
      return text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) : text;
    }
  }
}
