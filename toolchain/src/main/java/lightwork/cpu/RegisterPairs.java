package lightwork.cpu;

/**
 * The instructions whose postbyte names two registers; see docs/reference/cpu.md#register-pairs.
 */
final class RegisterPairs {
  private static final int S = 4;
  private static final int PC = 5;
  private static final int A = 8;
  private static final int B = 9;
  private static final int CC = 10;
  private static final int DP = 11;
  private static final int E = 14;
  private static final int F = 15;

  private RegisterPairs() {}

  static void transfer(Cpu cpu, Registers r, int postbyte) {
    write(cpu, r, postbyte & 15, read(cpu, r, postbyte >> 4));
  }

  static void exchange(Cpu cpu, Registers r, int postbyte) {
    int first = postbyte >> 4;
    int second = postbyte & 15;
    int fromSecond = read(cpu, r, second) | (cpu.is6309 || second < A ? 0 : 0xFF00);
    write(cpu, r, second, read(cpu, r, first));
    write(cpu, r, first, fromSecond);
  }

  /** A register as 16 bits. */
  private static int read(Cpu cpu, Registers r, int code) {
    if (!cpu.is6309 && code > PC && code != CC && code != DP) {
      return code == A || code == B ? 0xFF00 | get(r, code) : 0xFFFF;
    }
    return code < A ? get(r, code) : get(r, code) * 0x101;
  }

  /** Gives a register 16 bits, or the half that it takes. */
  private static void write(Cpu cpu, Registers r, int code, int value) {
    if (cpu.is6309 || code <= PC || (code >= A && code <= DP)) {
      boolean takesHigh = cpu.is6309 && (code == A || code == E || code == DP);
      set(cpu, r, code, code < A ? value : takesHigh ? value >> 8 : value & 0xFF);
    }
  }

  private static int get(Registers r, int code) {
    return switch (code) {
      case 0 -> r.d();
      case 1 -> r.x;
      case 2 -> r.y;
      case 3 -> r.u;
      case S -> r.s;
      case PC -> r.pc;
      case 6 -> r.w();
      case 7 -> r.v;
      case A -> r.a;
      case B -> r.b;
      case CC -> r.cc();
      case DP -> r.dp;
      case E -> r.e;
      case F -> r.f;
      default -> 0;
    };
  }

  private static void set(Cpu cpu, Registers r, int code, int value) {
    switch (code) {
      case 0 -> r.setD(value);
      case 1 -> r.x = value;
      case 2 -> r.y = value;
      case 3 -> r.u = value;
      case S -> r.s = value;
      case PC -> r.pc = value;
      case 6 -> r.setW(value);
      case 7 -> r.v = value;
      case A -> r.a = value;
      case B -> r.b = value;
      case CC -> cpu.setCc(value);
      case DP -> r.dp = value;
      case E -> r.e = value;
      case F -> r.f = value;
      default -> {}
    }
  }

  /** Carries out ADDR to CMPR, which the low three bits of the opcode choose. */
  static void combine(Cpu cpu, Registers r, int opcode, int postbyte) {
    int target = postbyte & 15;
    int bits = target < A ? 16 : 8;
    int x = asWord(r, target, bits);
    int y = asWord(r, postbyte >> 4, bits);
    int operation = opcode & 7;
    int value =
        switch (operation) {
          case 0 -> Alu.add(r, x, y, 0, bits); // ADDR
          case 1 -> Alu.add(r, x, y, r.carry, bits); // ADCR
          case 3 -> Alu.subtract(r, x, y, r.carry, bits); // SBCR
          case 4 -> Alu.test(r, x & y, bits); // ANDR
          case 5 -> Alu.test(r, x | y, bits); // ORR
          case 6 -> Alu.test(r, x ^ y, bits); // EORR
          default -> Alu.subtract(r, x, y, 0, bits); // SUBR, CMPR
        };
    if (operation != 7) {
      int flagsSet = r.cc() & (operation < 4 ? 0x0F : 0x0E);
      set(cpu, r, target, target == CC ? value | flagsSet : value);
    }
  }

  /** A register as an operand of so many bits. */
  private static int asWord(Registers r, int code, int bits) {
    int value = code == PC ? (r.pc + 1) & 0xFFFF : get(r, code);
    if (bits == 8) {
      return value & 0xFF;
    }
    return switch (code) {
      case A, B -> r.d();
      case E, F -> r.w();
      case DP -> value << 8;
      default -> value;
    };
  }

  /** Carries out TFM, whose registers move by so much for each byte. */
  static void moveBlock(Cpu cpu, Registers r, Memory m, int postbyte, int fromStep, int toStep) {
    int from = postbyte >> 4;
    int to = postbyte & 15;
    if (from > S || to > S) {
      r.nonZero = r.w();
      cpu.cycles += r.isNative() ? 19 : 17;
      cpu.trap(Event.ILLEGAL_INSTRUCTION);
      return;
    }
    while (r.w() != 0) {
      int value = m.read(get(r, from));
      set(cpu, r, from, (get(r, from) + fromStep) & 0xFFFF);
      m.write(get(r, to), value);
      set(cpu, r, to, (get(r, to) + toStep) & 0xFFFF);
      r.setW(r.w() - 1);
      cpu.cycles += 3;
      if (r.w() != 0 && cpu.isInterruptDue()) {
        r.pc = cpu.current(); // The return from the handler goes on with the rest.
        return;
      }
    }
    r.nonZero = 0;
  }
}
