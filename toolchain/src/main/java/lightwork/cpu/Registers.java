package lightwork.cpu;

/** The registers. Each field holds an unsigned value of its register's width. */
public final class Registers {
  /** The letters of the flags, from bit 0 of CC. */
  public static final String FLAG_LETTERS = "cvznihfe";

  // Bits of CC
  static final int I = 0x10;
  static final int F = 0x40;
  static final int E = 0x80;

  // Bits of MD
  static final int NATIVE = 0x01;
  static final int FULL_FIRQ = 0x02;
  static final int ILLEGAL_TRAP = 0x40;
  static final int DIVISION_TRAP = 0x80;

  int a;
  int b;
  int e;
  int f;
  int x;
  int y;
  int u;
  int s;
  int v;
  int pc;
  int dp;
  int md;

  // Most flags are overwritten unread, so each is kept in the form that is cheapest to store.

  /** N is its sign. */
  int negative;

  /** Z is set if it is 0. */
  int nonZero = 1;

  /** V is its sign. */
  int overflow;

  /** C, as 0 or 1. */
  int carry;

  /** H is its bit 4. */
  int halfCarry;

  /** E, F and I, in their places. */
  int control;

  int d() {
    return a << 8 | b;
  }

  void setD(int value) {
    a = value >> 8;
    b = value & 0xFF;
  }

  int w() {
    return e << 8 | f;
  }

  void setW(int value) {
    e = value >> 8;
    f = value & 0xFF;
  }

  int q() {
    return d() << 16 | w();
  }

  void setQ(int value) {
    setD(value >>> 16);
    setW(value & 0xFFFF);
  }

  int cc() {
    return control
        | (halfCarry & 0x10) << 1
        | (negative >>> 31) << 3
        | (nonZero == 0 ? 4 : 0)
        | (overflow >>> 31) << 1
        | carry;
  }

  void setCc(int value) {
    control = value & (E | F | I);
    halfCarry = value >> 1;
    negative = value << 28;
    nonZero = ~value & 4;
    overflow = value << 30;
    carry = value & 1;
  }

  boolean isNative() {
    return (md & NATIVE) != 0;
  }

  public int pc() {
    return pc;
  }

  public int s() {
    return s;
  }

  /** The value of a register. Only that of Q can be negative. */
  public int get(CpuRegister register) {
    return switch (register) {
      case A -> a;
      case B -> b;
      case D -> d();
      case X -> x;
      case Y -> y;
      case U -> u;
      case S -> s;
      case PC -> pc;
      case DP -> dp;
      case CC -> cc();
      case E -> e;
      case F -> f;
      case W -> w();
      case Q -> q();
      case V -> v;
      case MD -> md;
    };
  }

  /** Gives a register as many low bits of a value as it holds. */
  public void set(CpuRegister register, int value) {
    int low = value & 0xFF;
    int word = value & 0xFFFF;
    switch (register) {
      case A -> a = low;
      case B -> b = low;
      case D -> setD(word);
      case X -> x = word;
      case Y -> y = word;
      case U -> u = word;
      case S -> s = word;
      case PC -> pc = word;
      case DP -> dp = low;
      case CC -> setCc(low);
      case E -> e = low;
      case F -> f = low;
      case W -> setW(word);
      case Q -> setQ(value);
      case V -> v = word;
      case MD -> md = low;
    }
  }

  /** Whether the flags take the branch that has an opcode, without its prefix. */
  public boolean takesBranch(int opcode) {
    return Alu.holds(this, opcode);
  }

  public void jump(int address) {
    pc = address & 0xFFFF;
  }

  /**
   * Starts afresh with S and PC as given, DP and MD 0, and no interrupt masked. The other registers
   * and flags take bits of two numbers.
   */
  public void start(int address, int stack, long bits, long moreBits) {
    setD((int) bits & 0xFFFF);
    x = (int) (bits >>> 16) & 0xFFFF;
    y = (int) (bits >>> 32) & 0xFFFF;
    u = (int) (bits >>> 48);
    setW((int) moreBits & 0xFFFF);
    v = (int) (moreBits >>> 16) & 0xFFFF;
    setCc((int) (moreBits >>> 32) & 0xFF & ~(E | F | I));
    dp = 0;
    md = 0;
    s = stack;
    pc = address;
  }
}
