package lightwork.cpu;

/** DIVD and DIVQ; see docs/reference/cpu.md#division-and-multiplication. */
final class Division {
  private Division() {}

  /** Divides D by a byte. */
  static void divideD(Cpu cpu, Registers r, int divisor) {
    if (divisor == 0) {
      byZero(cpu, r, r.isNative() ? 0 : 2);
    } else {
      r.setD(divide(cpu, r, (short) r.d(), (byte) divisor, 8));
    }
  }

  /** Divides Q by a word. */
  static void divideQ(Cpu cpu, Registers r, int divisor) {
    if (divisor == 0) {
      byZero(cpu, r, r.isNative() ? 8 : 10);
    } else {
      r.setQ(divide(cpu, r, r.q(), (short) divisor, 16));
    }
  }

  private static void byZero(Cpu cpu, Registers r, int cyclesSaved) {
    Alu.test(r, 0, 8);
    cpu.cycles -= cyclesSaved;
    cpu.trap(Event.DIVISION_BY_ZERO);
  }

  /** Returns the remainder above the quotient, each of so many bits. */
  private static int divide(Cpu cpu, Registers r, long dividend, long divisor, int bits) {
    cpu.cycles += (dividend < 0 ? 1 : 0) + (divisor < 0 ? 1 : 0);
    long magnitude = Math.abs(dividend / divisor);
    if (magnitude >> bits != 0) {
      cpu.cycles -= bits == 8 ? 13 : 21;
      r.negative = (int) dividend;
      r.nonZero = 1;
      r.overflow = -1;
      r.carry = 0;
      return (int) Math.abs(dividend);
    }
    boolean fits = magnitude >> (bits - 1) == 0;
    cpu.cycles -= !fits && bits == 8 ? 1 : 0;
    r.overflow = fits ? 0 : -1;
    r.carry = (int) magnitude & 1;
    int quotient = Alu.result(r, (int) (fits ? dividend / divisor : magnitude), bits);
    return ((int) (dividend % divisor) & ((1 << bits) - 1)) << bits | quotient;
  }
}
