package lightwork.diag;

import static lightwork.diag.Wording.error;

/** What can go wrong in loading and running a program; see docs/reference/lwrun.md. */
public enum RunProblem implements Kind {
  ONE_PROGRAM_NEEDED(error("exactly one program is needed, not {0}")),
  BAD_OPTION_NUMBER(error("{0} does not take {1}").help("it takes {2}")),
  UNKNOWN_FORMAT(
      error("{0} starts with {1}, so it is not source, S-records, Intel HEX, DECB or Dragon")
          .help("for raw bytes, give their address with --load=HEX")),
  NOT_LINKED(error("{0} is {1}, not a program").help("lwlink makes a program of it")),
  DAMAGED_BINARY(
      error("{0} starts as {1} does, but is damaged at offset {2}: {3}")
          .help("if it is raw bytes, give their address with --load=HEX")),
  DAMAGED_RECORD(error("the record on line {0} is damaged: {1}")),
  PAST_64K(error("{0} does not fit: at offset {1}, {2} bytes from {3} reach past $FFFF")),
  OFFSET_PAST_64K(error("--offset={0} moves the end of the program past $FFFF")),
  EMPTY_PROGRAM(error("{0} has no bytes to run")),
  UNKNOWN_ENTRY(error("--entry={0} names no symbol of the program, and no address")),
  ILLEGAL_INSTRUCTION(error("illegal instruction {0} at {1}")),
  NEEDS_6309(error("{0} at {1} is an instruction of the 6309").help("run it with --cpu=6309")),
  DIVISION_TRAP(error("division by zero at {0}")),
  NO_HANDLER(error("{0} at {1} has no handler: nothing has loaded or written the vector at {2}")),
  RAN_INTO_NOTHING(error("ran into {0}, which nothing has loaded or written")),
  RAN_INTO_DATA(error("ran into data at {0}")),
  UNSET_READ(error("{0} read {1}, which nothing has loaded or written")),
  UNEVEN_RETURN(error("returned with S at {0}, not {1}")),
  ENDLESS_WAIT(error("{0} at {1} waits for an interrupt that never comes")),
  CYCLE_LIMIT(error("passed the limit of {0} cycles at {1}")),
  INTERRUPTED(error("interrupted at {0}"));

  private final Wording wording;

  RunProblem(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
