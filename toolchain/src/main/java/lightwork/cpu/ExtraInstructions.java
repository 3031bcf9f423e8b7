package lightwork.cpu;

import static lightwork.cpu.Addressing.direct;
import static lightwork.cpu.Addressing.fetch;
import static lightwork.cpu.Addressing.fetchWord;
import static lightwork.cpu.Addressing.immediate;
import static lightwork.cpu.Addressing.indexed;

/**
 * The instructions that have a prefix, and those that the 6309 put in the 6809's gaps. A code is
 * $1xx after the prefix $10, and $2xx after $11.
 */
final class ExtraInstructions {
  private ExtraInstructions() {}

  /** Carries out a legal code, whose least time has been counted. */
  static void execute(Cpu cpu, Registers r, Memory m, int code) {
    switch (code >> 4) {
      case 0x00, 0x06, 0x07 -> mask(cpu, r, m, code);
      case 0x01 -> r.setD(Alu.result(r, (short) r.w(), 16) >> 15 == 0 ? 0 : 0xFFFF); // SEXW
      case 0x0C -> loadQ(r, m, immediate(r, 4));
      case 0x12 -> longBranch(cpu, r, code, Addressing.longRelative(r, m));
      case 0x13, 0x23 -> other(cpu, r, m, code);
      case 0x14 -> r.setD(Alu.unary(r, code, r.d(), 16));
      case 0x15 -> r.setW(Alu.unary(r, code, r.w(), 16));
      case 0x24 -> r.e = Alu.unary(r, code, r.e, 8);
      case 0x25 -> r.f = Alu.unary(r, code, r.f, 8);
      default -> {
        int address = address(cpu, r, m, code);
        if (address != Addressing.NONE && code < 0x200) {
          afterFirstPrefix(r, m, code & 0xCF, address);
        } else if (address != Addressing.NONE) {
          afterSecondPrefix(cpu, r, m, code & 0xCF, address);
        }
      }
    }
  }

  private static int address(Cpu cpu, Registers r, Memory m, int code) {
    int column = code & 15;
    return switch (code & 0x30) {
      case 0x00 ->
          immediate(r, code < 0x200 || column == 3 || (column > 0xB && column != 0xD) ? 2 : 1);
      case 0x10 -> direct(r, m);
      case 0x20 -> indexed(cpu, r, m);
      default -> fetchWord(r, m);
    };
  }

  private static void longBranch(Cpu cpu, Registers r, int code, int address) {
    if (Alu.holds(r, code)) {
      r.pc = address;
      cpu.cycles += r.isNative() ? 0 : 1;
    }
  }

  /** The opcodes from $10 $80 up, by those of their immediate forms. */
  private static void afterFirstPrefix(Registers r, Memory m, int opcode, int address) {
    switch (opcode) {
      case 0x80 -> r.setW(Alu.subtract(r, r.w(), m.readWord(address), 0, 16)); // SUBW
      case 0x81 -> Alu.subtract(r, r.w(), m.readWord(address), 0, 16); // CMPW
      case 0x82 -> r.setD(Alu.subtract(r, r.d(), m.readWord(address), r.carry, 16)); // SBCD
      case 0x83 -> Alu.subtract(r, r.d(), m.readWord(address), 0, 16); // CMPD
      case 0x84 -> r.setD(Alu.test(r, r.d() & m.readWord(address), 16)); // ANDD
      case 0x85 -> Alu.test(r, r.d() & m.readWord(address), 16); // BITD
      case 0x86 -> r.setW(Alu.test(r, m.readWord(address), 16)); // LDW
      case 0x87 -> m.writeWord(address, Alu.test(r, r.w(), 16)); // STW
      case 0x88 -> r.setD(Alu.test(r, r.d() ^ m.readWord(address), 16)); // EORD
      case 0x89 -> r.setD(Alu.add(r, r.d(), m.readWord(address), r.carry, 16)); // ADCD
      case 0x8A -> r.setD(Alu.test(r, r.d() | m.readWord(address), 16)); // ORD
      case 0x8B -> r.setW(Alu.add(r, r.w(), m.readWord(address), 0, 16)); // ADDW
      case 0x8C -> Alu.subtract(r, r.y, m.readWord(address), 0, 16); // CMPY
      case 0x8E -> r.y = Alu.test(r, m.readWord(address), 16); // LDY
      case 0x8F -> m.writeWord(address, Alu.test(r, r.y, 16)); // STY
      case 0xCC -> loadQ(r, m, address);
      case 0xCD -> storeQ(r, m, address);
      case 0xCE -> r.s = Alu.test(r, m.readWord(address), 16); // LDS
      default -> m.writeWord(address, Alu.test(r, r.s, 16)); // STS
    }
  }

  /** The opcodes from $11 $80 up, by those of their immediate forms. */
  private static void afterSecondPrefix(Cpu cpu, Registers r, Memory m, int opcode, int address) {
    switch (opcode) {
      case 0x80 -> r.e = Alu.subtract(r, r.e, m.read(address), 0, 8); // SUBE
      case 0x81 -> Alu.subtract(r, r.e, m.read(address), 0, 8); // CMPE
      case 0x83 -> Alu.subtract(r, r.u, m.readWord(address), 0, 16); // CMPU
      case 0x86 -> r.e = Alu.test(r, m.read(address), 8); // LDE
      case 0x87 -> m.write(address, Alu.test(r, r.e, 8)); // STE
      case 0x8B -> r.e = Alu.addBytes(r, r.e, m.read(address), 0); // ADDE
      case 0x8C -> Alu.subtract(r, r.s, m.readWord(address), 0, 16); // CMPS
      case 0x8D -> Division.divideD(cpu, r, m.read(address));
      case 0x8E -> Division.divideQ(cpu, r, m.readWord(address));
      case 0x8F -> multiplyD(cpu, r, (short) r.d(), (short) m.readWord(address));
      case 0xC0 -> r.f = Alu.subtract(r, r.f, m.read(address), 0, 8); // SUBF
      case 0xC1 -> Alu.subtract(r, r.f, m.read(address), 0, 8); // CMPF
      case 0xC6 -> r.f = Alu.test(r, m.read(address), 8); // LDF
      case 0xC7 -> m.write(address, Alu.test(r, r.f, 8)); // STF
      default -> r.f = Alu.addBytes(r, r.f, m.read(address), 0); // ADDF
    }
  }

  // The flags of these three go by D alone.

  private static void loadQ(Registers r, Memory m, int address) {
    r.setD(Alu.result(r, m.readWord(address), 16));
    r.setW(m.readWord((address + 2) & 0xFFFF));
  }

  private static void storeQ(Registers r, Memory m, int address) {
    m.writeWord(address, Alu.result(r, r.d(), 16));
    m.writeWord((address + 2) & 0xFFFF, r.w());
  }

  private static void multiplyD(Cpu cpu, Registers r, int x, int y) {
    r.setQ(x * y);
    Alu.result(r, r.d(), 16);
    cpu.cycles += x < 0 || y < 0 ? 2 : 0;
  }

  /** OIM, AIM, EIM and TIM. */
  private static void mask(Cpu cpu, Registers r, Memory m, int opcode) {
    int mask = fetch(r, m);
    int address = opcode < 0x60 ? direct(r, m) : address(cpu, r, m, opcode);
    if (address == Addressing.NONE) {
      return;
    }
    int old = m.read(address);
    int column = opcode & 15;
    int value = Alu.test(r, column == 1 ? old | mask : column == 5 ? old ^ mask : old & mask, 8);
    if (column != 0xB) {
      m.write(address, value);
    }
  }

  /** Row 3 after each prefix. */
  private static void other(Cpu cpu, Registers r, Memory m, int code) {
    switch (code) {
      case 0x138 -> r.s = Stacks.pushWord(m, r.s, r.w()); // PSHSW
      case 0x139 -> r.setW(Stacks.pullWord(r, m, true)); // PULSW
      case 0x13A -> r.u = Stacks.pushWord(m, r.u, r.w()); // PSHUW
      case 0x13B -> r.setW(Stacks.pullWord(r, m, false)); // PULUW
      case 0x13F -> cpu.trap(Event.SWI2);
      case 0x238 -> RegisterPairs.moveBlock(cpu, r, m, 1, 1);
      case 0x239 -> RegisterPairs.moveBlock(cpu, r, m, -1, -1);
      case 0x23A -> RegisterPairs.moveBlock(cpu, r, m, 1, 0);
      case 0x23B -> RegisterPairs.moveBlock(cpu, r, m, 0, 1);
      case 0x23C -> testTraps(r, fetch(r, m)); // BITMD
      case 0x23D -> cpu.setMode(fetch(r, m)); // LDMD
      case 0x23F -> cpu.trap(Event.SWI3);
      default -> {
        if (code < 0x200) {
          RegisterPairs.combine(cpu, r, code, fetch(r, m));
        } else {
          bit(cpu, r, m, code & 7);
        }
      }
    }
  }

  private static void testTraps(Registers r, int mask) {
    r.nonZero = r.md & mask & (Registers.ILLEGAL_TRAP | Registers.DIVISION_TRAP);
    r.md &= ~r.nonZero;
  }

  /** BAND to STBT. */
  private static void bit(Cpu cpu, Registers r, Memory m, int operation) {
    int postbyte = fetch(r, m);
    int address = direct(r, m);
    int from = (postbyte >> 3) & 7;
    int to = postbyte & 7;
    int which = postbyte >> 6;
    int register = which == 0 ? r.cc() : which == 1 ? r.a : which == 2 ? r.b : 0;
    int stored = m.read(address);
    if (operation == 7) { // STBT
      m.write(address, Alu.result(r, withBit(stored, to, register >> from), 8));
      return;
    }
    int source = (stored >> from) ^ operation; // The odd ones invert the bit.
    int old = register >> to;
    int value =
        switch (operation >> 1) {
          case 0 -> old & source; // BAND, BIAND
          case 1 -> old | source; // BOR, BIOR
          case 2 -> old ^ source; // BEOR, BIEOR
          default -> source; // LDBT
        };
    switch (which) {
      case 0 -> cpu.setCc(withBit(register, to, value));
      case 1 -> r.a = withBit(register, to, value);
      case 2 -> r.b = withBit(register, to, value);
      default -> {}
    }
  }

  private static int withBit(int value, int position, int lowBit) {
    return (value & ~(1 << position)) | (lowBit & 1) << position;
  }
}
