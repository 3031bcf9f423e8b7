package lightwork.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lightwork.diag.ArchiveProblem;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.NamedWarning;
import lightwork.host.Host;
import lightwork.host.HostException;
import lightwork.input.InputFiles;
import lightwork.object.Allowance;
import lightwork.object.ArchiveFile;
import lightwork.object.ArchiveReader;
import lightwork.object.ArchiveReader.Ending;
import lightwork.object.ArchiveWriter;
import lightwork.object.Member;
import lightwork.object.PrintedNames;
import lightwork.object.Provenance;
import lightwork.object.Slice;
import lightwork.text.Bytes;
import lightwork.text.NameTable;

/**
 * Makes the new bytes of an archive; see docs/reference/lwar.md#operations. It writes nothing, and
 * throws {@link Failure} at the first error.
 */
public final class Archiver {
  private final ArchiveRequest request;
  private final Host host;
  private final Diagnostics diagnostics;
  private final InputFiles files;
  private final Allowance allowance = new Allowance();

  public Archiver(ArchiveRequest request, Host host, Diagnostics diagnostics) {
    this.request = request;
    this.host = host;
    this.diagnostics = diagnostics;
    files = new InputFiles(host, Host.INPUT_LIMIT);
  }

  public Bytes create() {
    return append(List.of(), Slice.EMPTY);
  }

  public Bytes add() {
    ArchiveFile old = existing();
    return append(old.members(), old.trailer());
  }

  public Bytes replace() {
    Set<String> replaced = request.memberNames(host);
    List<Member> kept = new ArrayList<>();
    for (Member member : existing().members()) {
      String name = request.memberName(member.name(), host);
      if (name.isEmpty()) {
        throw new Failure(ArchiveProblem.EMPTY_MEMBER_NAME, PrintedNames.shown(member.name()));
      }
      if (!replaced.contains(name)) {
        kept.add(new Member(name, member.content()));
      }
    }
    return append(kept, Slice.EMPTY);
  }

  private ArchiveFile existing() {
    try {
      Slice content = Slice.of(files.tryToRead(request.archive()));
      return ArchiveReader.read(
          Provenance.file(request.archive()), content, Ending.AFTER_MEMBER, allowance);
    } catch (HostException e) {
      if (e.isMissing()) {
        return new ArchiveFile(List.of());
      }
      throw new Failure(files.explain(e));
    }
  }

  /** New members overwrite the stray bytes after the old ones, but the file is never shortened. */
  private Bytes append(List<Member> old, Slice trailer) {
    List<Member> members = new ArrayList<>(old);
    int overwritten = 0;
    for (Member member : newMembers()) {
      members.add(member);
      overwritten = Math.min(trailer.size(), overwritten + member.storedSize());
    }
    Slice rest =
        new Slice(trailer.array(), trailer.start() + overwritten, trailer.size() - overwritten);
    ArchiveFile archive = new ArchiveFile(members, rest);
    requireWithinLimit(archive, request.archive());
    if (diagnostics.wants(NamedWarning.DUPLICATE_MEMBER)) {
      warnOfDuplicates(members, old.size());
    }
    return ArchiveWriter.write(archive);
  }

  /** Refuses an archive that would be too large for the tools to read again. */
  public static void requireWithinLimit(ArchiveFile archive, String name) {
    long size = ArchiveWriter.size(archive);
    if (size > Host.INPUT_LIMIT) {
      throw new Failure(ArchiveProblem.ARCHIVE_TOO_LARGE, name, size, Host.INPUT_LIMIT >> 20);
    }
  }

  private List<Member> newMembers() {
    String itself = host.identity(request.archive());
    List<Member> members = new ArrayList<>();
    for (String path : request.files()) {
      if (itself != null && itself.equals(host.identity(path))) {
        throw new Failure(ArchiveProblem.FILE_IS_ARCHIVE, path, request.archive());
      }
      Slice content = Slice.of(files.read(path));
      if (request.merge() && ArchiveFile.isArchive(content)) {
        members.addAll(
            ArchiveReader.read(Provenance.file(path), content, Ending.MARKED, allowance).members());
      } else {
        members.add(new Member(request.memberName(path, host), content));
      }
    }
    return members;
  }

  private void warnOfDuplicates(List<Member> members, int firstNew) {
    NameTable<Boolean> seen = new NameTable<>();
    NameTable<Boolean> reported = new NameTable<>();
    for (int i = 0; i < members.size(); i++) {
      String name = members.get(i).name();
      if (seen.put(name, true) != null && i >= firstNew && reported.put(name, true) == null) {
        diagnostics.add(
            ArchiveProblem.DUPLICATE_MEMBER, request.archive(), PrintedNames.shown(name));
      }
    }
  }
}
