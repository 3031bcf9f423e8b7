package lightwork.diag;

import static lightwork.diag.Wording.error;

/** What an ASSERT can come to, once the addresses are final. */
public enum AssertProblem implements Kind {
  ASSERTION_FAILED(error(66, "Assertion failed: {0}")),
  ASSERTION_NOT_A_NUMBER(
      error(67, "the condition is not a number, as it depends on {0}")
          .help(
              "the difference of two addresses in one section is a number;"
                  + " a limit line in a link script checks final addresses"));

  private final Wording wording;

  AssertProblem(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
