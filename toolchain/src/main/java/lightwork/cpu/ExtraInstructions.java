package lightwork.cpu;

import static lightwork.cpu.Step.PREFIX_10;
import static lightwork.cpu.Step.PREFIX_11;

/** The instructions that are not among the {@link CommonInstructions}, the 6309's above all. */
final class ExtraInstructions {
  private ExtraInstructions() {}

  /** Carries out an {@linkplain Step#operation operation} on the operand at an address. */
  static void execute(Cpu cpu, Registers r, Memory m, int operation, int address) {
    switch (operation) {
      case 0x12 -> {} // NOP
      case 0x13 -> cpu.synchronize(); // SYNC
      case 0x19 -> Alu.decimalAdjust(r); // DAA
      case 0x1A -> r.setCc(r.cc() | m.peek(address)); // ORCC
      case 0x1C -> cpu.setCc(r.cc() & m.peek(address)); // ANDCC
      case 0x1D -> r.setD(Alu.result(r, (byte) r.b, 16)); // SEX
      case 0x1E -> RegisterPairs.exchange(cpu, r, m.peek(address)); // EXG
      case 0x36 -> Stacks.pushList(cpu, r, m, m.peek(address), false); // PSHU
      case 0x37 -> Stacks.pullList(cpu, r, m, m.peek(address), false); // PULU
      case 0x3B -> Stacks.returnFromInterrupt(cpu, r, m); // RTI
      case 0x3C -> cpu.clearAndWait(m.peek(address)); // CWAI
      case 0x3F -> cpu.trap(Event.SWI);
      case Step.ILLEGAL -> cpu.illegalInstruction();
      case Step.BY_CODE -> byCode(cpu, r, m, cpu.currentCode(), address);
      default -> withRegister(cpu, r, m, operation, address);
    }
  }

  /** The rest, by codes that are $1xx after the prefix $10, and $2xx after $11. */
  private static void byCode(Cpu cpu, Registers r, Memory m, int code, int address) {
    switch (code >> 4) {
      case 0x00, 0x06, 0x07 -> mask(r, m, code, m.peek(cpu.current() + 1), address);
      case 0x01 -> r.setD(Alu.result(r, (short) r.w(), 16) >> 15 == 0 ? 0 : 0xFFFF); // SEXW
      case 0x12 -> longBranch(cpu, r, code, address);
      case 0x14 -> r.setD(Alu.unary(r, code, r.d(), 16));
      case 0x15 -> r.setW(Alu.unary(r, code, r.w(), 16));
      case 0x24 -> r.e = Alu.unary(r, code, r.e, 8);
      case 0x25 -> r.f = Alu.unary(r, code, r.f, 8);
      default -> other(cpu, r, m, code, m.peek(cpu.current() + 2), address);
    }
  }

  private static void longBranch(Cpu cpu, Registers r, int code, int address) {
    if (Alu.holds(r, code)) {
      r.pc = address;
      cpu.cycles += r.isNative() ? 0 : 1;
    }
  }

  private static void withRegister(Cpu cpu, Registers r, Memory m, int operation, int address) {
    switch (operation) {
      case PREFIX_10 + 0x80 -> r.setW(Alu.subtract(r, r.w(), m.readWord(address), 0, 16)); // SUBW
      case PREFIX_10 + 0x81 -> Alu.subtract(r, r.w(), m.readWord(address), 0, 16); // CMPW
      case PREFIX_10 + 0x82 ->
          r.setD(Alu.subtract(r, r.d(), m.readWord(address), r.carry, 16)); // SBCD
      case PREFIX_10 + 0x84 -> r.setD(Alu.test(r, r.d() & m.readWord(address), 16)); // ANDD
      case PREFIX_10 + 0x85 -> Alu.test(r, r.d() & m.readWord(address), 16); // BITD
      case PREFIX_10 + 0x86 -> r.setW(Alu.test(r, m.readWord(address), 16)); // LDW
      case PREFIX_10 + 0x87 -> m.writeWord(address, Alu.test(r, r.w(), 16)); // STW
      case PREFIX_10 + 0x88 -> r.setD(Alu.test(r, r.d() ^ m.readWord(address), 16)); // EORD
      case PREFIX_10 + 0x89 -> r.setD(Alu.add(r, r.d(), m.readWord(address), r.carry, 16)); // ADCD
      case PREFIX_10 + 0x8A -> r.setD(Alu.test(r, r.d() | m.readWord(address), 16)); // ORD
      case PREFIX_10 + 0x8B -> r.setW(Alu.add(r, r.w(), m.readWord(address), 0, 16)); // ADDW
      case PREFIX_10 + 0xCC -> loadQ(r, m, address);
      case PREFIX_10 + 0xCD -> storeQ(r, m, address);
      case PREFIX_11 + 0x80 -> r.e = Alu.subtract(r, r.e, m.read(address), 0, 8); // SUBE
      case PREFIX_11 + 0x81 -> Alu.subtract(r, r.e, m.read(address), 0, 8); // CMPE
      case PREFIX_11 + 0x86 -> r.e = Alu.test(r, m.read(address), 8); // LDE
      case PREFIX_11 + 0x87 -> m.write(address, Alu.test(r, r.e, 8)); // STE
      case PREFIX_11 + 0x8B -> r.e = Alu.addBytes(r, r.e, m.read(address), 0); // ADDE
      case PREFIX_11 + 0x8D -> Division.divideD(cpu, r, m.read(address));
      case PREFIX_11 + 0x8E -> Division.divideQ(cpu, r, m.readWord(address));
      case PREFIX_11 + 0x8F -> multiplyD(cpu, r, (short) r.d(), (short) m.readWord(address));
      case PREFIX_11 + 0xC0 -> r.f = Alu.subtract(r, r.f, m.read(address), 0, 8); // SUBF
      case PREFIX_11 + 0xC1 -> Alu.subtract(r, r.f, m.read(address), 0, 8); // CMPF
      case PREFIX_11 + 0xC6 -> r.f = Alu.test(r, m.read(address), 8); // LDF
      case PREFIX_11 + 0xC7 -> m.write(address, Alu.test(r, r.f, 8)); // STF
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
  private static void mask(Registers r, Memory m, int opcode, int mask, int address) {
    int old = m.read(address);
    int column = opcode & 15;
    int value = Alu.test(r, column == 1 ? old | mask : column == 5 ? old ^ mask : old & mask, 8);
    if (column != 0xB) {
      m.write(address, value);
    }
  }

  /** Row 3 after each prefix. */
  private static void other(Cpu cpu, Registers r, Memory m, int code, int postbyte, int address) {
    switch (code) {
      case 0x138 -> r.s = Stacks.pushWord(m, r.s, r.w()); // PSHSW
      case 0x139 -> r.setW(Stacks.pullWord(r, m, true)); // PULSW
      case 0x13A -> r.u = Stacks.pushWord(m, r.u, r.w()); // PSHUW
      case 0x13B -> r.setW(Stacks.pullWord(r, m, false)); // PULUW
      case 0x13F -> cpu.trap(Event.SWI2);
      case 0x238 -> RegisterPairs.moveBlock(cpu, r, m, postbyte, 1, 1);
      case 0x239 -> RegisterPairs.moveBlock(cpu, r, m, postbyte, -1, -1);
      case 0x23A -> RegisterPairs.moveBlock(cpu, r, m, postbyte, 1, 0);
      case 0x23B -> RegisterPairs.moveBlock(cpu, r, m, postbyte, 0, 1);
      case 0x23C -> testTraps(r, postbyte); // BITMD
      case 0x23D -> cpu.setMode(postbyte); // LDMD
      case 0x23F -> cpu.trap(Event.SWI3);
      default -> {
        if (code < 0x200) {
          RegisterPairs.combine(cpu, r, code, postbyte);
        } else {
          bit(cpu, r, m, code & 7, postbyte, address);
        }
      }
    }
  }

  private static void testTraps(Registers r, int mask) {
    r.nonZero = r.md & mask & (Registers.ILLEGAL_TRAP | Registers.DIVISION_TRAP);
    r.md &= ~r.nonZero;
  }

  /** BAND to STBT. */
  private static void bit(
      Cpu cpu, Registers r, Memory m, int operation, int postbyte, int address) {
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
