package lightwork.cpu;

/**
 * Arithmetic and its flags, on unsigned values of 8 or 16 bits; see docs/reference/cpu.md#flags.
 */
final class Alu {
  private Alu() {}

  /** Cuts a result to its width, and sets N and Z by it. */
  static int result(Registers r, int value, int bits) {
    int top = value << (32 - bits);
    r.negative = top;
    r.nonZero = top;
    return value & ((1 << bits) - 1);
  }

  /** Sets the flags as loads, stores and logical operations do. */
  static int test(Registers r, int value, int bits) {
    r.overflow = 0;
    return result(r, value, bits);
  }

  /** Adds as ADDA does, which alone of the sums sets H. */
  static int addBytes(Registers r, int x, int y, int carry) {
    r.halfCarry = x ^ y ^ (x + y + carry);
    return add(r, x, y, carry, 8);
  }

  static int add(Registers r, int x, int y, int carry, int bits) {
    int sum = x + y + carry;
    r.overflow = ((x ^ sum) & (y ^ sum)) << (32 - bits);
    r.carry = sum >>> bits;
    return result(r, sum, bits);
  }

  static int subtract(Registers r, int x, int y, int borrow, int bits) {
    int difference = x - y - borrow;
    r.overflow = ((x ^ y) & (x ^ difference)) << (32 - bits);
    r.carry = difference >>> 31;
    return result(r, difference, bits);
  }

  /** One of the operations on a single value, which the low four bits of its opcode choose. */
  static int unary(Registers r, int opcode, int value, int bits) {
    int sign = 1 << (bits - 1);
    return switch (opcode & 15) {
      case 0x0 -> subtract(r, 0, value, 0, bits); // NEG
      case 0x3 -> withCarry(r, 1, test(r, ~value, bits)); // COM
      case 0x4 -> shiftRight(r, value, 0, bits); // LSR
      case 0x6 -> shiftRight(r, value, r.carry * sign, bits); // ROR
      case 0x7 -> shiftRight(r, value, value & sign, bits); // ASR
      case 0x8 -> add(r, value, value, 0, bits); // ASL
      case 0x9 -> add(r, value, value, r.carry, bits); // ROL
      case 0xA -> count(r, value - 1, value == sign, bits); // DEC
      case 0xC -> count(r, value + 1, value == sign - 1, bits); // INC
      case 0xD -> test(r, value, bits); // TST
      default -> withCarry(r, 0, test(r, 0, bits)); // CLR
    };
  }

  private static int withCarry(Registers r, int carry, int value) {
    r.carry = carry;
    return value;
  }

  private static int shiftRight(Registers r, int value, int top, int bits) {
    r.carry = value & 1;
    return result(r, top | value >> 1, bits);
  }

  private static int count(Registers r, int value, boolean overflows, int bits) {
    r.overflow = overflows ? -1 : 0;
    return result(r, value, bits);
  }

  static void decimalAdjust(Registers r) {
    int low = (r.halfCarry & 0x10) != 0 || (r.a & 15) > 9 ? 0x06 : 0;
    int high = r.carry != 0 || r.a > 0x99 ? 0x60 : 0;
    int sum = r.a + low + high;
    r.carry |= sum >> 8;
    r.a = result(r, sum, 8);
    r.overflow = r.negative ^ -r.carry;
  }

  static void multiply(Registers r) {
    int product = r.a * r.b;
    r.setD(product);
    r.nonZero = product;
    r.carry = (product >> 7) & 1;
  }

  /** Whether the branch with an opcode is taken. */
  static boolean holds(Registers r, int opcode) {
    boolean odd =
        switch ((opcode >> 1) & 7) {
          case 0 -> false; // BRA, BRN
          case 1 -> r.carry != 0 || r.nonZero == 0; // BHI, BLS
          case 2 -> r.carry != 0; // BCC, BCS
          case 3 -> r.nonZero == 0; // BNE, BEQ
          case 4 -> r.overflow < 0; // BVC, BVS
          case 5 -> r.negative < 0; // BPL, BMI
          case 6 -> (r.negative ^ r.overflow) < 0; // BGE, BLT
          default -> (r.negative ^ r.overflow) < 0 || r.nonZero == 0; // BGT, BLE
        };
    return odd == ((opcode & 1) != 0);
  }
}
