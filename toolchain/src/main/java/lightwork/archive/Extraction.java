package lightwork.archive;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lightwork.diag.ArchiveProblem;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.NamedWarning;
import lightwork.diag.Note;
import lightwork.host.Host;
import lightwork.object.Archive;
import lightwork.object.Member;
import lightwork.object.Names;

/** Chooses the members to extract; see docs/lwar.md#operations. */
public final class Extraction {
  private static final int MOST_SUGGESTIONS = 10;

  private Extraction() {}

  /**
   * The members to write, in order, each under the path that it is to have.
   *
   * @throws Failure if writing any of them would do harm
   */
  public static List<Member> choose(
      Archive archive, ArchiveRequest request, Host host, Diagnostics diagnostics) {
    Set<String> wanted = request.memberNames(host);
    Set<String> present = new LinkedHashSet<>();
    String itself = host.identity(request.archive());
    List<Member> chosen = new ArrayList<>();
    for (Member member : archive.members()) {
      String path = request.memberName(member.name(), host);
      boolean isFirst = present.add(path);
      if (!wanted.isEmpty() && !wanted.contains(path)) {
        continue;
      }
      if (path.isEmpty()) {
        throw new Failure(ArchiveProblem.EMPTY_MEMBER_NAME, Names.shown(member.name()));
      }
      if (leavesTheFolder(path, host)) {
        throw new Failure(ArchiveProblem.UNSAFE_MEMBER_NAME, Names.shown(path), request.archive());
      }
      if (isFirst && itself != null && itself.equals(host.identity(path))) {
        throw new Failure(ArchiveProblem.MEMBER_OVERWRITES_ARCHIVE, path, request.archive());
      }
      chosen.add(new Member(path, member.content()));
    }
    int missing = 0;
    for (String name : wanted) {
      if (!present.contains(name) && diagnostics.wants(NamedWarning.NO_SUCH_MEMBER)) {
        Set<String> candidates = ++missing > MOST_SUGGESTIONS ? Set.of() : present;
        diagnostics.add(
            ArchiveProblem.NO_SUCH_MEMBER, request.archive(), name, cure(name, candidates));
      }
    }
    return chosen;
  }

  private static boolean leavesTheFolder(String path, Host host) {
    String slashed = host.hasWindowsPaths() ? path.replace('\\', '/') : path;
    return host.isAbsolute(path) || ("/" + slashed + "/").contains("/../");
  }

  /** A named warning is a single line, so a suggestion goes into its text. */
  private static String cure(String name, Set<String> members) {
    for (String member : members) {
      if (member.endsWith("/" + name)) {
        return "did you mean " + Names.shown(member) + ", or --nopaths?";
      }
    }
    List<Note> near =
        Diagnostic.of(ArchiveProblem.NO_SUCH_MEMBER, "", "", "").suggest(name, members).notes();
    return near.isEmpty() ? "--list shows the names" : near.get(0).text();
  }
}
