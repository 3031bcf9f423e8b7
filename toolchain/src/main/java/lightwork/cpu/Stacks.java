package lightwork.cpu;

import lightwork.isa.Cycles;

/** Pushes and pulls. A list has the bits of a postbyte of PSHS. */
final class Stacks {
  static final int CC = 0x01;
  static final int PC = 0x80;

  /** In the full frame of native mode, W lies between these and the other registers. */
  private static final int BELOW_W = 0x07;

  private Stacks() {}

  /** Pushes a word, and returns the new stack pointer. */
  static int pushWord(Memory m, int pointer, int value) {
    return pushByte(m, pushByte(m, pointer, value & 0xFF), value >> 8);
  }

  private static int pushByte(Memory m, int pointer, int value) {
    int address = (pointer - 1) & 0xFFFF;
    m.write(address, value);
    return address;
  }

  static void call(Registers r, Memory m, int address) {
    r.s = pushWord(m, r.s, r.pc);
    r.pc = address;
  }

  /** Pulls a word from S, or else from U. */
  static int pullWord(Registers r, Memory m, boolean onS) {
    int value = m.readWord(onS ? r.s : r.u);
    move(r, onS, 2);
    return value;
  }

  private static int pullByte(Registers r, Memory m, boolean onS) {
    int value = m.read(onS ? r.s : r.u);
    move(r, onS, 1);
    return value;
  }

  private static void move(Registers r, boolean onS, int distance) {
    if (onS) {
      r.s = (r.s + distance) & 0xFFFF;
    } else {
      r.u = (r.u + distance) & 0xFFFF;
    }
  }

  /** Carries out PSHS or PSHU. */
  static void pushList(Cpu cpu, Registers r, Memory m, int list, boolean onS) {
    int before = onS ? r.s : r.u;
    int after = push(r, m, before, list, onS ? r.u : r.s);
    move(r, onS, after - before);
    cpu.cycles += (before - after) & 0xFFFF;
  }

  /** Carries out PULS or PULU. */
  static void pullList(Cpu cpu, Registers r, Memory m, int list, boolean onS) {
    int before = onS ? r.s : r.u;
    pull(cpu, r, m, list, onS);
    cpu.cycles += ((onS ? r.s : r.u) - before) & 0xFFFF;
  }

  /** Pushes the registers of a list, and returns the new stack pointer. */
  static int push(Registers r, Memory m, int pointer, int list, int otherPointer) {
    int at = pointer;
    at = (list & PC) == 0 ? at : pushWord(m, at, r.pc);
    at = (list & 0x40) == 0 ? at : pushWord(m, at, otherPointer);
    at = (list & 0x20) == 0 ? at : pushWord(m, at, r.y);
    at = (list & 0x10) == 0 ? at : pushWord(m, at, r.x);
    at = (list & 0x08) == 0 ? at : pushByte(m, at, r.dp);
    at = (list & 0x04) == 0 ? at : pushByte(m, at, r.b);
    at = (list & 0x02) == 0 ? at : pushByte(m, at, r.a);
    return (list & CC) == 0 ? at : pushByte(m, at, r.cc());
  }

  private static void pull(Cpu cpu, Registers r, Memory m, int list, boolean onS) {
    if ((list & CC) != 0) {
      cpu.setCc(pullByte(r, m, onS));
    }
    if ((list & 0x02) != 0) {
      r.a = pullByte(r, m, onS);
    }
    if ((list & 0x04) != 0) {
      r.b = pullByte(r, m, onS);
    }
    if ((list & 0x08) != 0) {
      r.dp = pullByte(r, m, onS);
    }
    if ((list & 0x10) != 0) {
      r.x = pullWord(r, m, onS);
    }
    if ((list & 0x20) != 0) {
      r.y = pullWord(r, m, onS);
    }
    if ((list & 0x40) != 0 && onS) {
      r.u = pullWord(r, m, true);
    } else if ((list & 0x40) != 0) {
      r.s = pullWord(r, m, false);
    }
    if ((list & PC) != 0) {
      r.pc = pullWord(r, m, onS);
    }
  }

  /** Sets E and pushes every register; see docs/reference/cpu.md#the-6309. */
  static void pushFullFrame(Registers r, Memory m) {
    r.control |= Registers.E;
    int at = push(r, m, r.s, 0xFF & ~BELOW_W, r.u);
    r.s = push(r, m, r.isNative() ? pushWord(m, at, r.w()) : at, BELOW_W, r.u);
  }

  static void returnFromInterrupt(Cpu cpu, Registers r, Memory m) {
    pull(cpu, r, m, CC, true);
    if ((r.control & Registers.E) != 0) {
      int rest = 0xFF & ~(CC | PC);
      pull(cpu, r, m, rest & BELOW_W, true);
      if (r.isNative()) {
        r.setW(pullWord(r, m, true));
        cpu.cycles += 2;
      }
      pull(cpu, r, m, rest & ~BELOW_W, true);
      cpu.cycles += Cycles.ofRegisterList(rest);
    }
    r.pc = pullWord(r, m, true);
  }
}
