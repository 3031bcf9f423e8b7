package lightwork.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lightwork.diag.ArchiveProblem;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.NamedWarning;
import lightwork.diag.Note;
import lightwork.diag.SuggestionBudget;
import lightwork.host.Host;
import lightwork.object.ArchiveFile;
import lightwork.object.Member;
import lightwork.object.PrintedNames;
import lightwork.text.NameTable;

/** Chooses the members to extract; see docs/reference/lwar.md#operations. */
public final class Extraction {
  /**
   * No system takes a longer path; see
   * docs/reference/diagnostics.md#limits-of-the-linker-and-archiver.
   */
  private static final int LONGEST_PATH = 4096;

  private Extraction() {}

  /**
   * The members to write, in order, each under the path that it is to have.
   *
   * @throws Failure if writing any of them would do harm
   */
  public static List<Member> choose(
      ArchiveFile archive, ArchiveRequest request, Host host, Diagnostics diagnostics) {
    Set<String> wanted = request.memberNames(host);
    NameTable<Boolean> present = new NameTable<>();
    List<String> names = new ArrayList<>();
    String itself = host.identity(request.archive());
    List<Member> chosen = new ArrayList<>();
    for (Member member : archive.members()) {
      String path = request.memberName(member.name(), host);
      boolean isFirst = present.put(path, true) == null;
      if (isFirst) {
        names.add(path);
      }
      if (!wanted.isEmpty() && !wanted.contains(path)) {
        continue;
      }
      if (path.isEmpty()) {
        throw new Failure(ArchiveProblem.EMPTY_MEMBER_NAME, PrintedNames.shown(member.name()));
      }
      if (path.length() > LONGEST_PATH) {
        throw new Failure(
            ArchiveProblem.MEMBER_NAME_TOO_LONG,
            PrintedNames.shown(path),
            path.length(),
            LONGEST_PATH);
      }
      if (leavesTheFolder(path, host)) {
        throw new Failure(
            ArchiveProblem.UNSAFE_MEMBER_NAME, PrintedNames.shown(path), request.archive());
      }
      if (isFirst && itself != null && itself.equals(host.identity(path))) {
        throw new Failure(ArchiveProblem.MEMBER_OVERWRITES_ARCHIVE, path, request.archive());
      }
      chosen.add(new Member(path, member.content()));
    }
    SuggestionBudget budget = new SuggestionBudget();
    for (String name : wanted) {
      if (present.get(name) == null && diagnostics.wants(NamedWarning.NO_SUCH_MEMBER)) {
        List<String> candidates = budget.allows(name) ? names : List.of();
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
  private static String cure(String name, List<String> members) {
    String ending = "/" + name;
    for (String member : members) {
      if (member.endsWith(ending)) {
        return "did you mean " + PrintedNames.shown(member) + ", or --nopaths?";
      }
    }
    List<Note> near =
        Diagnostic.of(ArchiveProblem.NO_SUCH_MEMBER, "", "", "").suggest(name, members).notes();
    return near.isEmpty() ? "--list shows the names" : near.get(0).text();
  }
}
