package lightwork.diag;

import static lightwork.diag.Wording.error;

/** What can be wrong with the object files and archives that a tool is given. */
public enum FileProblem implements Kind {
  NOT_AN_OBJECT(error("{0} is not an object file: {1}")),
  NOT_AN_ARCHIVE(error("{0} is not an archive: {1}")),
  NOT_LINKABLE(error("{0} is neither an object file nor an archive: {1}")),
  TRUNCATED_OBJECT(
      error("{0} is cut short or damaged: it ends at offset {1}, in {2}")
          .help("assemble it again")),
  TRUNCATED_ARCHIVE(
      error("{0} is cut short or damaged: it ends at offset {1}, {2}")
          .help("make it again with lwar --create")),
  UNKNOWN_SECTION_FLAG(
      error("{0} is damaged at offset {1}: section {2} has the flag {3}, not $01 or $02")
          .help("assemble it again")),
  UNKNOWN_TERM(
      error("{0} is damaged at offset {1}: section {2} has the term {3}, not $01 to $05 or $FF")
          .help("assemble it again")),
  ONE_FILE_NEEDED(error("exactly one object file is needed, not {0}").help("write lwobjdump FILE")),
  INPUTS_TOO_LARGE(error("with {0}, the inputs together pass the limit of {1} MiB")),
  TOO_MANY_RECORDS(
      error(
          "{0} passes the limit of {1} members, sections, symbols and relocation terms in one"
              + " run, at offset {2}"));

  private final Wording wording;

  FileProblem(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
