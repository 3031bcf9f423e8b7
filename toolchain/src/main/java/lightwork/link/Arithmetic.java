package lightwork.link;

import lightwork.object.Operator;

/** The operators of relocations; see docs/lwlink.md#relocation-arithmetic. */
final class Arithmetic {
  private Arithmetic() {}

  /** How many operands an operator takes; 0 if there is no such operator. */
  static int operands(int operator) {
    if (operator < Operator.PLUS || operator > Operator.LESS_OR_EQUAL) {
      return 0;
    }
    return operator >= Operator.NEGATE && operator <= Operator.COMPLEMENT_BYTE ? 1 : 2;
  }

  static boolean divides(int operator) {
    return operator >= Operator.DIVIDE && operator <= Operator.INTEGER_DIVIDE;
  }

  /** Applies a known operator. One with a single operand takes {@code b}; a divisor is not 0. */
  static int apply(int operator, int a, int b) {
    return switch (operator) {
      case Operator.PLUS -> a + b;
      case Operator.MINUS -> a - b;
      case Operator.TIMES -> a * b;
      // The native code would trap on the lowest integer divided by -1.
      case Operator.DIVIDE, Operator.INTEGER_DIVIDE -> b == -1 ? -a : a / b;
      case Operator.MODULO -> b == -1 ? 0 : a % b;
      case Operator.BITWISE_AND -> a & b;
      case Operator.BITWISE_OR -> a | b;
      case Operator.BITWISE_XOR -> a ^ b;
      case Operator.NEGATE -> -b;
      case Operator.COMPLEMENT -> ~b;
      case Operator.COMPLEMENT_BYTE -> ~b & 0xFF;
      default -> holds(operator, a, b) ? 1 : 0;
    };
  }

  private static boolean holds(int operator, int a, int b) {
    return switch (operator) {
      case Operator.AND -> a != 0 && b != 0;
      case Operator.OR -> a != 0 || b != 0;
      case Operator.EQUAL -> a == b;
      case Operator.NOT_EQUAL -> a != b;
      case Operator.GREATER -> a > b;
      case Operator.GREATER_OR_EQUAL -> a >= b;
      case Operator.LESS -> a < b;
      default -> a <= b;
    };
  }
}
