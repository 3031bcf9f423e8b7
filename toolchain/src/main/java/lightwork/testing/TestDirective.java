package lightwork.testing;

import lightwork.text.Text;

/** The directives of test files; see docs/reference/lwtest.md#directives. */
public enum TestDirective {
  TEST("\"NAME\""),
  ENDTEST(""),
  EACH("NAME,FROM,TO"),
  GIVEN("PLACE=VALUE,..."),
  EXPECT("CONDITION"),
  KEEPS("REGISTER,..."),
  ALLOW("[ADDRESS[,COUNT]]"),
  RAISE("LINE[,CYCLES]");

  private final String operand;

  TestDirective(String operand) {
    this.operand = operand;
  }

  String word() {
    return Text.lower(name());
  }

  /** How it is written. */
  public String form() {
    return operand.isEmpty() ? word() : word() + " " + operand;
  }
}
