package lightwork.object;

import java.util.List;

/**
 * An archive; see docs/lwar.md#the-archive-format.
 *
 * @param trailer stray bytes after the final 00
 */
public record Archive(List<Member> members, Slice trailer) {
  static final String MAGIC = "LWAR1V";

  public Archive(List<Member> members) {
    this(members, Slice.EMPTY);
  }

  /** Whether some bytes start as an archive does. */
  public static boolean isArchive(Slice content) {
    return content.startsWith(MAGIC);
  }
}
