package lightwork.cpu;

import lightwork.isa.Postbyte;

/** Takes operands from the instruction at PC, and gives their addresses. */
final class Addressing {
  /** In place of an address: the postbyte was illegal, and the instruction must do no more. */
  static final int NONE = -1;

  private Addressing() {}

  static int fetch(Registers r, Memory m) {
    return m.peek(immediate(r, 1));
  }

  static int fetchWord(Registers r, Memory m) {
    int address = immediate(r, 2);
    return m.peek(address) << 8 | m.peek(address + 1);
  }

  static int immediate(Registers r, int size) {
    int address = r.pc;
    r.pc = (address + size) & 0xFFFF;
    return address;
  }

  static int direct(Registers r, Memory m) {
    return r.dp << 8 | fetch(r, m);
  }

  static int shortRelative(Registers r, Memory m) {
    int offset = (byte) fetch(r, m);
    return (r.pc + offset) & 0xFFFF;
  }

  static int longRelative(Registers r, Memory m) {
    int offset = fetchWord(r, m);
    return (r.pc + offset) & 0xFFFF;
  }

  /** The address of an indexed operand, or {@link #NONE}. */
  static int indexed(Cpu cpu, Registers r, Memory m) {
    int postbyte = fetch(r, m);
    if (postbyte < 0x80) {
      cpu.cycles++;
      return (base(r, postbyte) + (postbyte << 27 >> 27)) & 0xFFFF;
    }
    int extra = cpu.timing.postbytes[postbyte];
    if (extra < 0) {
      cpu.illegalPostbyte();
      return NONE;
    }
    cpu.cycles += extra;
    int address = form(r, m, postbyte) & 0xFFFF;
    return (postbyte & 0x10) == 0 ? address : m.readWord(address);
  }

  private static int form(Registers r, Memory m, int postbyte) {
    int base = base(r, postbyte);
    return switch (postbyte & 15) {
      case 0x0 -> Postbyte.isFromW(postbyte) ? fromW(r, m, postbyte) : step(r, postbyte, base, 1);
      case 0x1 -> step(r, postbyte, base, 2);
      case 0x2 -> step(r, postbyte, base, -1) - 1;
      case 0x3 -> step(r, postbyte, base, -2) - 2;
      case 0x4 -> base;
      case 0x5 -> base + (byte) r.b;
      case 0x6 -> base + (byte) r.a;
      case 0x7 -> base + (byte) r.e;
      case 0x8 -> base + (byte) fetch(r, m);
      case 0x9 -> base + fetchWord(r, m);
      case 0xA -> base + (byte) r.f;
      case 0xB -> base + r.d();
      case 0xC -> shortRelative(r, m);
      case 0xD -> longRelative(r, m);
      case 0xE -> base + r.w();
      default -> Postbyte.isFromW(postbyte) ? fromW(r, m, postbyte) : fetchWord(r, m);
    };
  }

  private static int base(Registers r, int postbyte) {
    if ((postbyte & 0x40) == 0) {
      return (postbyte & 0x20) == 0 ? r.x : r.y;
    }
    return (postbyte & 0x20) == 0 ? r.u : r.s;
  }

  /** Moves the index register, and returns its old value. */
  private static int step(Registers r, int postbyte, int base, int distance) {
    int moved = (base + distance) & 0xFFFF;
    switch (postbyte & 0x60) {
      case 0x00 -> r.x = moved;
      case 0x20 -> r.y = moved;
      case 0x40 -> r.u = moved;
      default -> r.s = moved;
    }
    return base;
  }

  private static int fromW(Registers r, Memory m, int postbyte) {
    int w = r.w();
    switch (postbyte & 0x60) {
      case 0x20 -> w += fetchWord(r, m);
      case 0x40 -> r.setW((w + 2) & 0xFFFF);
      case 0x60 -> {
        w = (w - 2) & 0xFFFF;
        r.setW(w);
      }
      default -> {}
    }
    return w;
  }
}
