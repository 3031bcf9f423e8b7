package lightwork.link;

import java.util.List;
import lightwork.text.NameTable;
import org.jspecify.annotations.Nullable;

/**
 * A link script; see docs/reference/link-scripts.md.
 *
 * @param paddings the bytes that follow a section, by its name
 */
record Script(
    List<SectionLine> lines,
    NameTable<byte[]> paddings,
    @Nullable Pattern basePattern,
    @Nullable Pattern lengthPattern,
    Entry entry) {

  /** Which sections a wildcard stops at. */
  enum Filter {
    ANY,
    BSS,
    NOT_BSS;

    boolean accepts(Instance instance) {
      return this == ANY || instance.isBss == (this == BSS);
    }
  }

  /** A {@code section} line. A negative address leaves the position and direction alone. */
  record SectionLine(String name, Filter filter, int address, boolean downwards) {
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
