package lightwork.cli;

import static lightwork.cli.OptionSpec.NO_LETTER;
import static lightwork.cli.OptionSpec.flag;
import static lightwork.cli.OptionSpec.required;

/** The options of lwar; see docs/reference/lwar.md. */
enum ArchiveOption implements Option {
  CREATE(flag("create", 'c', "Start a new archive with the files")),
  ADD(flag("add", 'a', "Append the files")),
  REPLACE(flag("replace", 'r', "Append the files, and drop old members of the same names")),
  LIST(flag("list", 'l', "List the members")),
  EXTRACT(flag("extract", 'x', "Write the named members, or all, to files")),
  MERGE(flag("merge", 'm', "Store the members of an archive, not the archive itself")),
  NO_PATHS(flag("nopaths", 'n', "Ignore the folder part of names")),
  ERROR_FORMAT(
      required("error-format", NO_LETTER, "STYLE", "Choose the form of messages")
          .oneOf("text", "json")),
  DEBUG(flag("debug", 'd', "Accepted, with no effect"));

  private final OptionSpec spec;

  ArchiveOption(OptionSpec spec) {
    this.spec = spec;
  }

  @Override
  public OptionSpec spec() {
    return spec;
  }
}
