package lightwork.archive;

import lightwork.object.ArchiveFile;
import lightwork.object.Member;
import lightwork.text.Bytes;

/** The listing of an archive; see docs/reference/lwar.md#operations. */
public final class MemberList {
  private MemberList() {}

  public static Bytes write(ArchiveFile archive) {
    Bytes out = new Bytes();
    for (Member member : archive.members()) {
      String size = Integer.toHexString(member.content().size());
      out.text(member.name()).text(": ").repeat('0', 4 - size.length()).text(size).text(" bytes\n");
    }
    return out;
  }
}
