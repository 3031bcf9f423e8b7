package lightwork.object;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Failure;
import lightwork.diag.FileProblem;
import lightwork.text.Text;

/** Reads an archive. Members that are archives themselves are not opened. */
public final class ArchiveReader {
  private static final int SIZE_FIELD = 4;

  /** Where an archive may end, on which the tools differ. */
  public enum Ending {
    /** At its final 00, as an archive that lwar merges must. */
    MARKED,
    /** Also after any whole member, as the archive that lwar works on may. */
    AFTER_MEMBER,
    /**
     * Also inside a size field, and always at an empty member; see docs/reference/lwlink.md#inputs.
     */
    AS_LINKED
  }

  private ArchiveReader() {}

  /**
   * Reads the members, whose contents stay in the same array.
   *
   * @throws Failure if the bytes are not an archive, or end where they may not
   */
  public static ArchiveFile read(
      Provenance origin, Slice content, Ending ending, Allowance allowance) {
    if (!ArchiveFile.isArchive(content)) {
      throw new Failure(WrongFile.explain(FileProblem.NOT_AN_ARCHIVE, origin, content));
    }
    byte[] bytes = content.array();
    int end = content.end();
    int at = content.start() + ArchiveFile.MAGIC.length;
    List<Member> members = new ArrayList<>();
    while (at < end && bytes[at] != 0) {
      allowance.spend(origin, at - content.start());
      int nameStart = at;
      while (at < end && bytes[at] != 0) {
        at++;
      }
      if (at == end) {
        throw truncated(origin, content, "in the name of member " + (members.size() + 1));
      }
      String name = Text.of(bytes, nameStart, at++);
      if (end - at < SIZE_FIELD) {
        if (ending == Ending.AS_LINKED && at < end) {
          return new ArchiveFile(members);
        }
        throw truncated(origin, content, "in the size of " + PrintedNames.shown(name));
      }
      long size = 0;
      for (int i = 0; i < SIZE_FIELD; i++) {
        size = (size << 8) | (bytes[at++] & 0xFF);
      }
      if (size == 0 && ending == Ending.AS_LINKED) {
        return new ArchiveFile(members);
      }
      if (size > end - at) {
        String read = "after " + (end - at) + " of the " + size + " bytes of ";
        throw truncated(origin, content, read + PrintedNames.shown(name));
      }
      members.add(new Member(name, new Slice(bytes, at, (int) size)));
      at += (int) size;
    }
    if (at == end && ending == Ending.MARKED) {
      throw truncated(origin, content, "without its final 00");
    }
    return new ArchiveFile(
        members, at == end ? Slice.EMPTY : new Slice(bytes, at + 1, end - at - 1));
  }

  private static Failure truncated(Provenance origin, Slice content, String where) {
    return new Failure(FileProblem.TRUNCATED_ARCHIVE, origin, content.size(), where);
  }
}
