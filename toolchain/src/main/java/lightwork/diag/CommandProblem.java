package lightwork.diag;

import static lightwork.diag.Wording.error;
import static lightwork.diag.Wording.warning;

/** The diagnostics that all tools share: command lines, files and limits. */
public enum CommandProblem implements Kind {
  UNKNOWN_TOOL(
      error("{0} is not one of the tools")
          .help("give lwasm, lwlink, lwar, lwobjdump, lwrun or lwtest as the first argument")),
  UNKNOWN_OPTION(error("there is no option {0}")),
  MISSING_ARGUMENT(error("{0} needs an argument").help("write it as {1}")),
  UNKNOWN_CHOICE(error("{0} does not take {1}").help("it takes {2}")),
  UNKNOWN_WARNING(error("there is no warning named {0}")),
  CANNOT_READ(error("cannot read {0}: {1}")),
  CANNOT_WRITE(error("cannot write {0}: {1}")),
  OUTPUT_IS_INPUT(
      error("writing {0} would destroy the input {1}").help("give the output another name")),
  OUTPUT_TOO_LARGE(error("an output would be larger than the limit of {0} MiB")),
  OUT_OF_MEMORY(error("the input needs more memory than the limit allows")),
  TOO_MANY_ERRORS(error("stopped at the limit of {0} errors")),
  TOO_MANY_WARNINGS(warning(0, "only the first {0} warnings are shown")),
  WARNINGS_CUT_SHORT(warning(0, "warnings are shown only up to the limit of {0} MiB of source")),
  STALE_FILES(Wording.of(Severity.NOTE, "{0} now stale: this run did not update {1}")),
  INTERNAL_ERROR(error("internal error: {0}").help("please report this, with the input"));

  private final Wording wording;

  CommandProblem(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
