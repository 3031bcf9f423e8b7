package lightwork.expr;

import org.teavm.interop.StaticInit;

/** The operators and their levels; see docs/reference/expressions.md#operators. */
@StaticInit
public enum Operator {
  NEGATE(9),
  COMPLEMENT(9),
  /** See docs/reference/expressions.md#the-complement-in-8-bit-immediates. */
  COMPLEMENT_BYTE(9),
  TIMES(8),
  DIVIDE(8),
  BACKSLASH_DIVIDE(8),
  REMAINDER(8),
  SHIFT_LEFT(8),
  SHIFT_RIGHT(8),
  PLUS(7),
  MINUS(7),
  BIT_AND(6),
  BIT_OR(5),
  BIT_XOR(5),
  JOIN_BYTES(4),
  EQUAL(3),
  NOT_EQUAL(3),
  LESS(3),
  GREATER(3),
  LESS_OR_EQUAL(3),
  GREATER_OR_EQUAL(3),
  AND(2),
  OR(1);

  private final int level;

  Operator(int level) {
    this.level = level;
  }

  int level() {
    return level;
  }

  public boolean isUnary() {
    return level == NEGATE.level;
  }

  public boolean divides() {
    return this == DIVIDE || this == BACKSLASH_DIVIDE || this == REMAINDER;
  }

  public boolean shiftsOrCompares() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT || level == EQUAL.level;
  }

  /** Works the operator out. A zero divisor gives 0, and is the caller's to report. */
  public int apply(int a, int b) {
    return switch (this) {
      case NEGATE -> -a;
      case COMPLEMENT -> ~a;
      case COMPLEMENT_BYTE -> ~a & 0xFF;
      case TIMES -> a * b;
      // The processor traps on the lowest number divided by -1.
      case DIVIDE, BACKSLASH_DIVIDE -> b == 0 ? 0 : b == -1 ? -a : a / b;
      case REMAINDER -> b == 0 || b == -1 ? 0 : a % b;
      case SHIFT_LEFT -> a << (b & 31);
      case SHIFT_RIGHT -> a >> (b & 31);
      case PLUS -> a + b;
      case MINUS -> a - b;
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case JOIN_BYTES -> (a & 0xFF) * 256 + (b & 0xFF);
      case EQUAL -> truth(a == b);
      case NOT_EQUAL -> truth(a != b);
      case LESS -> truth(a < b);
      case GREATER -> truth(a > b);
      case LESS_OR_EQUAL -> truth(a <= b);
      case GREATER_OR_EQUAL -> truth(a >= b);
      case AND -> truth(a != 0 && b != 0);
      case OR -> truth(a != 0 || b != 0);
    };
  }

  private static int truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
