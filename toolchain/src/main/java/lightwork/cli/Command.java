package lightwork.cli;

import java.util.List;

/** One run of one tool: it is given its options in order, and then run. */
interface Command {
  /** Takes an option from the tool's own table. The argument is empty if there is none. */
  void accept(Option option, String argument);

  /**
   * Does the work, and returns the exit status. Any error in the run's diagnostics, or a {@link
   * lightwork.diag.Failure}, turns a status of 0 into 1.
   */
  int run(List<String> files);
}
