package lightwork.diag;

import static lightwork.diag.Wording.error;
import static lightwork.diag.Wording.warning;

/** The diagnostics of lwar. */
public enum ArchiveProblem implements Kind {
  NO_OPERATION(
      error("no operation is given")
          .help("give --create, --add, --replace, --list or --extract; or -c, -a, -r, -l or -x")),
  NO_ARCHIVE(error("no archive is named").help("write lwar OPERATION ARCHIVE FILE...")),
  FILE_IS_ARCHIVE(
      error("{0} is the archive {1} itself, and cannot be stored in it")
          .help("leave it out of the files")),
  EMPTY_MEMBER_NAME(
      error("--nopaths leaves nothing of the name of member {0}").help("leave out --nopaths")),
  MEMBER_NAME_TOO_LONG(
      error("the name of member {0} has {1} bytes, and a path can have {2}; nothing is extracted")),
  UNSAFE_MEMBER_NAME(
      error("member {0} of {1} could land outside the current folder, so nothing is extracted")
          .help("--nopaths extracts every member into the current folder")),
  MEMBER_OVERWRITES_ARCHIVE(
      error("member {0} would overwrite the archive {1}, so nothing is extracted")
          .help("extract it in another folder, or rename the archive")),
  ARCHIVE_TOO_LARGE(
      error("{0} would have {1} bytes, which passes the limit of {2} MiB")
          .help("share the files among several archives")),
  DUPLICATE_MEMBER(
      warning(
          NamedWarning.DUPLICATE_MEMBER,
          "{0} now has more than one member named {1}, and lwlink prefers the oldest;"
              + " --replace with that name drops the old ones")),
  NO_SUCH_MEMBER(warning(NamedWarning.NO_SUCH_MEMBER, "{0} has no member named {1}; {2}"));

  private final Wording wording;

  ArchiveProblem(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
