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
  BAD_SECTION_CLAUSE(error("only load, high or run may follow a section's name, not {0}")),
  BAD_SECTION_FLAG(error("the flag after the comma must be bss or !bss, not {0}")),
  BAD_SECTION_OPTION(
      error("padafter must follow the section's name, not {0}")
          .help("write sectopt NAME padafter BYTE,...")),
  BAD_SYMBOL_PATTERN(
      error("a pattern cannot hold {0}")
          .help("it may have one %s for the section's name, and %% for a percent sign")),
  BAD_ADDRESS(error("{0} needs an address in hex from 0 to {1}{2}")),
  TEXT_AFTER_LIMIT(
      error("only a comment may follow the address of a limit, not {0}")
          .help("a comment starts with ; or #")),
  NO_RUN_POSITION(
      error("no line before this one gives a run address")
          .help("write section NAME run HEX on the first line that has run")),
  RUN_ADDRESS_IN_FORMAT(
      error("the {0} format cannot hold a section with a run address")
          .help("decb, flex, srec, ihex, raw and raw2 can")),
  LIMIT_PASSED(error("the {0} {1} is {2} {3} the limit {4}; {5}")),
  TOO_MANY_SCRIPT_LINES(error("the script passes the limit of {0} lines")),
  PADDING_DROPPED(warning(0, "section {0} does not exist and none is before it; no padding added")),
  DOLLAR_ADDRESS(
      warning(
          NamedWarning.IGNORED_SETTING, "the address {0} is read as 0; write it without the $")),
  RUN_AFTER_ADDRESS(
      warning(
          NamedWarning.IGNORED_SETTING,
          "run is ignored after load or high; write section NAME run HEX load HEX")),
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
