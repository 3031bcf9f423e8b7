package lightwork.object;

import java.util.List;
import lightwork.text.Text;

/**
 * An archive; see docs/reference/lwar.md#the-archive-format.
 *
 * @param trailer stray bytes after the final 00
 */
public record ArchiveFile(List<Member> members, Slice trailer) {
  static final byte[] MAGIC = Text.bytes("LWAR1V");

  public ArchiveFile(List<Member> members) {
    this(members, Slice.EMPTY);
  }

  /** Whether some bytes start as an archive does. */
  public static boolean isArchive(Slice content) {
    return content.startsWith(MAGIC);
  }
}
