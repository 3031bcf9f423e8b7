package lightwork.diag;

import static lightwork.diag.Wording.error;
import static lightwork.diag.Wording.warning;

/** What can be wrong with a test file, or with a run of tests; see docs/reference/lwtest.md. */
public enum TestProblem implements Kind {
  NO_TEST_FILE(error("no test file was given").help("its name must end in .test")),
  NO_TEST_RAN(error("no test ran: {0}")),
  NO_ROOM_FOR_TESTS(
      error("the program leaves no {0} free bytes in a row for {1} of {2}")
          .help("tests go where the program neither fills nor reserves memory")),
  UNSETTLED_PLACE(error("the size of {0} keeps changing with its address")),
  FINISHED_AMONG_OTHERS(
      error("{0} is a finished program, so it must be the only one besides the tests")),
  NO_ROOM_FOR_MEMBERS(error("the library members that only tests need do not fit in free memory")),
  NO_SOURCE_LINES(
      warning(0, "no source lines are known, so the coverage file is empty")
          .help("give sources with --obj in place of their objects")),
  NO_TEST_IN_FILE(warning(0, "{0} holds no test")),
  NEVER_CHECKED(warning(0, "no case got to this check")),
  NESTED_TEST(error("a test cannot start inside another").help("end that one with ENDTEST")),
  UNENDED_TEST(error("this test has no ENDTEST")),
  OUTSIDE_TEST(error("{0} is outside any test")),
  NAMELESS_TEST(error("a test needs a name in quotes").help("write it as: test \"what it shows\"")),
  ORG_IN_TEST(
      error("this test holds an ORG or REORG, so it would not run to its end")
          .help("put stand-ins before or after the test")),
  TEST_SYNTAX(error("{0} is missing here").help("write it as: {1}")),
  TEST_LEFTOVER(
      error("{0} cannot follow the operand").help("in a test directive, a comment starts with ;")),
  UNENDED_TEST_STRING(error("the string has no closing quote")),
  BAD_STRING_ESCAPE(
      error("{0} is no escape").help("there are \\r \\n \\t \\0 \\\\ \\\" and \\xHH")),
  TOO_COMPLEX(error("the expression has more than {0} parts, or nests too deeply")),
  NOT_BEFORE_RUN(error("{0} must be known before the test runs, and {1} is not")),
  EACH_NAME_TAKEN(error("{0} cannot be the name of an EACH: {1}")),
  EMPTY_RANGE(error("there are no values from {0} to {1}").help("write the lower one first")),
  NOT_A_PLACE(
      error("{0} cannot be given a value")
          .help("give a register, a flag such as cc.c, byte[], word[], bytes[] or reads[]")),
  NOT_A_REGISTER(error("{0} is no register or flag that can be kept")),
  ONLY_ON_6309(error("only the 6309 has the register {0}").help("run the tests with --cpu=6309")),
  NOT_A_FLAG(error("there is no flag {0}").help("the flags are cc.e, f, h, i, n, z, v and c")),
  NO_WIDTH(error("signed() takes a register, byte[] or word[]")),
  VALUE_TOO_WIDE(error("{0} does not fit in {1}")),
  NOT_A_LINE(error("{0} is not an interrupt").help("write irq, firq or nmi")),
  ALWAYS_TRUE(error("this check cannot fail: {0}").help("{1}"));

  private final Wording wording;

  TestProblem(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
