package lightwork.object;

import lightwork.text.Bytes;

/** Writes an archive. */
public final class ArchiveWriter {
  private ArchiveWriter() {}

  /** The size of the file that {@link #write} makes. */
  public static long size(ArchiveFile archive) {
    long size = ArchiveFile.MAGIC.length + 1L + archive.trailer().size();
    for (Member member : archive.members()) {
      size += member.storedSize();
    }
    return size;
  }

  public static Bytes write(ArchiveFile archive) {
    Bytes out = new Bytes((int) Math.min(size(archive), Bytes.LIMIT)).add(ArchiveFile.MAGIC);
    for (Member member : archive.members()) {
      Slice content = member.content();
      out.text(member.name()).add(0).word(content.size() >> 16).word(content.size());
      out.add(content.array(), content.start(), content.size());
    }
    Slice trailer = archive.trailer();
    return out.add(0).add(trailer.array(), trailer.start(), trailer.size());
  }
}
