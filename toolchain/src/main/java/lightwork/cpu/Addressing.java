package lightwork.cpu;

import lightwork.isa.Postbyte;

/** Gives the address of a step's operand, and moves an index register where its form says so. */
final class Addressing {
  private Addressing() {}

  static int of(Step step, Registers r, Memory m) {
    int form = step.form;
    int number = step.number;
    if (form == Step.FIXED) {
      return number;
    }
    if (form == Step.DIRECT) {
      return r.dp << 8 | number;
    }
    int postbyte = step.postbyte;
    if (form == Step.OFFSET) {
      return (base(r, postbyte) + number) & 0xFFFF;
    }
    int address = byPostbyte(r, postbyte, number) & 0xFFFF;
    return (postbyte & Postbyte.INDIRECT) == 0 ? address : m.readWord(address);
  }

  private static int byPostbyte(Registers r, int postbyte, int number) {
    int base = base(r, postbyte);
    return switch (postbyte & 15) {
      case 0x0 ->
          Postbyte.isFromW(postbyte) ? fromW(r, postbyte, number) : move(r, postbyte, base, 1);
      case 0x1 -> move(r, postbyte, base, 2);
      case 0x2 -> move(r, postbyte, base, -1) - 1;
      case 0x3 -> move(r, postbyte, base, -2) - 2;
      case 0x4, 0x8, 0x9 -> base + number;
      case 0x5 -> base + (byte) r.b;
      case 0x6 -> base + (byte) r.a;
      case 0x7 -> base + (byte) r.e;
      case 0xA -> base + (byte) r.f;
      case 0xB -> base + r.d();
      case 0xE -> base + r.w();
      default -> Postbyte.isFromW(postbyte) ? fromW(r, postbyte, number) : number;
    };
  }

  private static int base(Registers r, int postbyte) {
    if ((postbyte & 0x40) == 0) {
      return (postbyte & 0x20) == 0 ? r.x : r.y;
    }
    return (postbyte & 0x20) == 0 ? r.u : r.s;
  }

  /** Moves the index register, and returns its old value. */
  private static int move(Registers r, int postbyte, int base, int distance) {
    int moved = (base + distance) & 0xFFFF;
    switch (postbyte & 0x60) {
      case 0x00 -> r.x = moved;
      case 0x20 -> r.y = moved;
      case 0x40 -> r.u = moved;
      default -> r.s = moved;
    }
    return base;
  }

  private static int fromW(Registers r, int postbyte, int offset) {
    int before = r.w();
    if (postbyte < 0xC0) {
      return before + offset;
    }
    boolean increments = postbyte < 0xE0;
    r.setW((before + (increments ? 2 : -2)) & 0xFFFF);
    return increments ? before : r.w();
  }
}
