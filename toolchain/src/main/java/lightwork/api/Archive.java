package lightwork.api;

import java.util.List;
import lightwork.archive.Archiver;
import lightwork.host.Host;
import lightwork.input.InputFiles;
import lightwork.object.Allowance;
import lightwork.object.ArchiveReader;
import lightwork.object.ArchiveReader.Ending;
import lightwork.object.ArchiveWriter;
import lightwork.object.Provenance;
import lightwork.object.Slice;
import lightwork.text.Utf8;

/** A library, as lwar keeps it. To change one, make another from a changed list of members. */
public final class Archive {
  private static final String TOOL = "lwar";

  private final List<Member> members;
  private final byte[] bytes;

  private Archive(List<Member> members, byte[] bytes) {
    this.members = members;
    this.bytes = bytes;
  }

  /** Makes an archive of some members, in order. It fails only if that would be too large. */
  public static Result<Archive> of(List<Member> members) {
    List<Member> kept = List.copyOf(members);
    var archive = new lightwork.object.ArchiveFile(kept.stream().map(each -> each.stored).toList());
    return Result.of(
        TOOL,
        List.of(),
        diagnostics -> {
          Archiver.requireWithinLimit(archive, "the archive");
          return new Archive(kept, ArchiveWriter.write(archive).toArray());
        });
  }

  /** Reads an archive. It fails if the file cannot be read, is no archive or is cut short. */
  public static Result<Archive> read(Workspace workspace, String path) {
    Host host = workspace.host();
    String name = Utf8.toBytes(path);
    return Result.of(
        TOOL,
        List.of(),
        diagnostics -> {
          byte[] bytes = new InputFiles(host, Host.INPUT_LIMIT).read(name);
          var archive =
              ArchiveReader.read(
                  Provenance.file(name), Slice.of(bytes), Ending.AFTER_MEMBER, new Allowance());
          return new Archive(archive.members().stream().map(Member::new).toList(), bytes);
        });
  }

  /** Returns the members in their stored order. Several may have one name. */
  public List<Member> members() {
    return members;
  }

  /** Returns a copy of the archive's file. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** A file in an archive: normally an object file. */
  public static final class Member {
    private final lightwork.object.Member stored;

    private Member(lightwork.object.Member stored) {
      this.stored = stored;
    }

    /**
     * Makes a member from a copy of some bytes.
     *
     * @throws IllegalArgumentException if the name is empty or holds a NUL, as the format cannot
     *     store that
     */
    public static Member of(String name, byte[] content) {
      if (name.isEmpty() || name.indexOf(0) >= 0) {
        throw new IllegalArgumentException("a member's name must not be empty or hold a NUL");
      }
      return new Member(new lightwork.object.Member(Utf8.toBytes(name), Slice.of(content.clone())));
    }

    /** Returns the stored name. It can be any path, so check it before writing a file there. */
    public String name() {
      return Utf8.toUnicode(stored.name());
    }

    /** Returns a copy of the contents. */
    public byte[] bytes() {
      return stored.content().toArray();
    }

    @Override
    public String toString() {
      return name();
    }
  }
}
