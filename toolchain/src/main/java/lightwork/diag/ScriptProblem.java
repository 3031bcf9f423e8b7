package lightwork.diag;

import static lightwork.diag.Wording.error;
import static lightwork.diag.Wording.warning;

/** What can be wrong in a link script, or in the options that stand for lines of one. */
public enum ScriptProblem implements Kind {
  SCRIPT_IS_BINARY(
      error("{0} is an object file or archive, not a link script")
          .help("--script and -s take the name of a text file")),
  INDENTED_DIRECTIVE(
      error("{0} does not start in column 1").help("remove the white space before it")),
  UNKNOWN_SCRIPT_DIRECTIVE(error("there is no directive {0}")),
  BAD_SECTION_CLAUSE(error("only load or high may follow a section's name, not {0}")),
  BAD_SECTION_FLAG(error("the flag after the comma must be bss or !bss, not {0}")),
  BAD_SECTION_OPTION(
      error("padafter must follow the section's name, not {0}")
          .help("write sectopt NAME padafter BYTE,...")),
  BAD_SYMBOL_PATTERN(
      error("a pattern cannot hold {0}")
          .help("it may have one %s for the section's name, and %% for a percent sign")),
  TOO_MANY_SCRIPT_LINES(error("the script passes the limit of {0} lines")),
  PADDING_DROPPED(warning(0, "section {0} does not exist and none is before it; no padding added")),
  DOLLAR_ADDRESS(
      warning(
          NamedWarning.IGNORED_SETTING, "the address {0} is read as 0; write it without the $")),
  DIRECTIVE_WITHOUT_EFFECT(
      warning(NamedWarning.IGNORED_SETTING, "{0} has no effect in any format; {1}")),
  SECTION_BASE_WITH_SCRIPT(
      warning(
          NamedWarning.IGNORED_SETTING,
          "--section-base={0} has no effect with --script; put a section line in {1}"));

  private final Wording wording;

  ScriptProblem(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
