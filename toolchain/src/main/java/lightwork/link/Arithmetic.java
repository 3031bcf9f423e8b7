package lightwork.link;

import lightwork.object.OperatorCode;

/** The operators of relocations; see docs/reference/lwlink.md#relocation-arithmetic. */
final class Arithmetic {
  private Arithmetic() {}

  /** How many operands an operator takes; 0 if there is no such operator. */
  static int operands(int operator) {
    if (operator < OperatorCode.PLUS || operator > OperatorCode.LESS_OR_EQUAL) {
      return 0;
    }
    return operator >= OperatorCode.NEGATE && operator <= OperatorCode.COMPLEMENT_BYTE ? 1 : 2;
  }

  static boolean divides(int operator) {
    return operator >= OperatorCode.DIVIDE && operator <= OperatorCode.INTEGER_DIVIDE;
  }

  /** Applies a known operator. One with a single operand takes {@code b}; a divisor is not 0. */
  static int apply(int operator, int a, int b) {
    return switch (operator) {
      case OperatorCode.PLUS -> a + b;
      case OperatorCode.MINUS -> a - b;
      case OperatorCode.TIMES -> a * b;
      // The native code would trap on the lowest integer divided by -1.
      case OperatorCode.DIVIDE, OperatorCode.INTEGER_DIVIDE -> b == -1 ? -a : a / b;
      case OperatorCode.MODULO -> b == -1 ? 0 : a % b;
      case OperatorCode.BITWISE_AND -> a & b;
      case OperatorCode.BITWISE_OR -> a | b;
      case OperatorCode.BITWISE_XOR -> a ^ b;
      case OperatorCode.NEGATE -> -b;
      case OperatorCode.COMPLEMENT -> ~b;
      case OperatorCode.COMPLEMENT_BYTE -> ~b & 0xFF;
      default -> holds(operator, a, b) ? 1 : 0;
    };
  }

  private static boolean holds(int operator, int a, int b) {
    return switch (operator) {
      case OperatorCode.AND -> a != 0 && b != 0;
      case OperatorCode.OR -> a != 0 || b != 0;
      case OperatorCode.EQUAL -> a == b;
      case OperatorCode.NOT_EQUAL -> a != b;
      case OperatorCode.GREATER -> a > b;
      case OperatorCode.GREATER_OR_EQUAL -> a >= b;
      case OperatorCode.LESS -> a < b;
      default -> a <= b;
    };
  }
}
