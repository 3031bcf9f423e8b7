package lightwork.cpu;

import static lightwork.cpu.Addressing.direct;
import static lightwork.cpu.Addressing.fetch;
import static lightwork.cpu.Addressing.fetchWord;
import static lightwork.cpu.Addressing.immediate;
import static lightwork.cpu.Addressing.indexed;
import static lightwork.cpu.Addressing.longRelative;
import static lightwork.cpu.Addressing.shortRelative;

/**
 * The 6809's instructions that have no prefix. In the opcode map, the row gives the operand and the
 * column the operation.
 */
final class CommonInstructions {
  private CommonInstructions() {}

  /** Carries out a legal opcode, whose least time has been counted. */
  static void execute(Cpu cpu, Registers r, Memory m, int opcode) {
    switch (opcode >> 4) {
      case 0x0 -> modify(r, m, opcode, direct(r, m));
      case 0x1, 0x3 -> other(cpu, r, m, opcode);
      case 0x2 -> branch(r, opcode, shortRelative(r, m));
      case 0x4 -> r.a = Alu.unary(r, opcode, r.a, 8);
      case 0x5 -> r.b = Alu.unary(r, opcode, r.b, 8);
      case 0x6 -> modify(r, m, opcode, indexed(cpu, r, m));
      case 0x7 -> modify(r, m, opcode, fetchWord(r, m));
      case 0x8, 0xC -> withRegister(r, m, opcode, inLine(r, m, opcode));
      case 0x9, 0xD -> withRegister(r, m, opcode, direct(r, m));
      case 0xA, 0xE -> withRegister(r, m, opcode, indexed(cpu, r, m));
      default -> withRegister(r, m, opcode, fetchWord(r, m));
    }
  }

  /** The address of an immediate value. BSR stands where an immediate JSR would. */
  private static int inLine(Registers r, Memory m, int opcode) {
    int column = opcode & 15;
    return column == 0xD ? shortRelative(r, m) : immediate(r, column == 3 || column > 0xB ? 2 : 1);
  }

  private static void branch(Registers r, int opcode, int address) {
    if (Alu.holds(r, opcode)) {
      r.pc = address;
    }
  }

  /** NEG to CLR on memory, and JMP. */
  private static void modify(Registers r, Memory m, int opcode, int address) {
    int column = opcode & 15;
    if (address == Addressing.NONE) {
      return;
    }
    if (column == 0xE) {
      r.pc = address;
      return;
    }
    // The chips read before CLR writes. That is left out, or clearing a variable would be a use.
    int value = Alu.unary(r, opcode, column == Alu.CLR ? 0 : m.read(address), 8);
    if (column != Alu.TST) {
      m.write(address, value);
    }
  }

  /** The opcodes from $80 up, by those of their immediate forms. */
  private static void withRegister(Registers r, Memory m, int opcode, int address) {
    if (address == Addressing.NONE) {
      return;
    }
    switch (opcode & 0xCF) {
      case 0x80 -> r.a = Alu.subtract(r, r.a, m.read(address), 0, 8); // SUBA
      case 0x81 -> Alu.subtract(r, r.a, m.read(address), 0, 8); // CMPA
      case 0x82 -> r.a = Alu.subtract(r, r.a, m.read(address), r.carry, 8); // SBCA
      case 0x83 -> r.setD(Alu.subtract(r, r.d(), m.readWord(address), 0, 16)); // SUBD
      case 0x84 -> r.a = Alu.test(r, r.a & m.read(address), 8); // ANDA
      case 0x85 -> Alu.test(r, r.a & m.read(address), 8); // BITA
      case 0x86 -> r.a = Alu.test(r, m.read(address), 8); // LDA
      case 0x87 -> m.write(address, Alu.test(r, r.a, 8)); // STA
      case 0x88 -> r.a = Alu.test(r, r.a ^ m.read(address), 8); // EORA
      case 0x89 -> r.a = Alu.addBytes(r, r.a, m.read(address), r.carry); // ADCA
      case 0x8A -> r.a = Alu.test(r, r.a | m.read(address), 8); // ORA
      case 0x8B -> r.a = Alu.addBytes(r, r.a, m.read(address), 0); // ADDA
      case 0x8C -> Alu.subtract(r, r.x, m.readWord(address), 0, 16); // CMPX
      case 0x8D -> Stacks.call(r, m, address); // BSR, JSR
      case 0x8E -> r.x = Alu.test(r, m.readWord(address), 16); // LDX
      case 0x8F -> m.writeWord(address, Alu.test(r, r.x, 16)); // STX
      case 0xC0 -> r.b = Alu.subtract(r, r.b, m.read(address), 0, 8); // SUBB
      case 0xC1 -> Alu.subtract(r, r.b, m.read(address), 0, 8); // CMPB
      case 0xC2 -> r.b = Alu.subtract(r, r.b, m.read(address), r.carry, 8); // SBCB
      case 0xC3 -> r.setD(Alu.add(r, r.d(), m.readWord(address), 0, 16)); // ADDD
      case 0xC4 -> r.b = Alu.test(r, r.b & m.read(address), 8); // ANDB
      case 0xC5 -> Alu.test(r, r.b & m.read(address), 8); // BITB
      case 0xC6 -> r.b = Alu.test(r, m.read(address), 8); // LDB
      case 0xC7 -> m.write(address, Alu.test(r, r.b, 8)); // STB
      case 0xC8 -> r.b = Alu.test(r, r.b ^ m.read(address), 8); // EORB
      case 0xC9 -> r.b = Alu.addBytes(r, r.b, m.read(address), r.carry); // ADCB
      case 0xCA -> r.b = Alu.test(r, r.b | m.read(address), 8); // ORB
      case 0xCB -> r.b = Alu.addBytes(r, r.b, m.read(address), 0); // ADDB
      case 0xCC -> r.setD(Alu.test(r, m.readWord(address), 16)); // LDD
      case 0xCD -> m.writeWord(address, Alu.test(r, r.d(), 16)); // STD
      case 0xCE -> r.u = Alu.test(r, m.readWord(address), 16); // LDU
      default -> m.writeWord(address, Alu.test(r, r.u, 16)); // STU
    }
  }

  /** The two rows that have no pattern. */
  private static void other(Cpu cpu, Registers r, Memory m, int opcode) {
    switch (opcode) {
      case 0x13 -> cpu.synchronize(); // SYNC
      case 0x16 -> r.pc = longRelative(r, m); // LBRA
      case 0x17 -> Stacks.call(r, m, longRelative(r, m)); // LBSR
      case 0x19 -> Alu.decimalAdjust(r); // DAA
      case 0x1A -> r.setCc(r.cc() | fetch(r, m)); // ORCC
      case 0x1C -> cpu.setCc(r.cc() & fetch(r, m)); // ANDCC
      case 0x1D -> r.setD(Alu.result(r, (byte) r.b, 16)); // SEX
      case 0x1E -> RegisterPairs.exchange(cpu, r, fetch(r, m)); // EXG
      case 0x1F -> RegisterPairs.transfer(cpu, r, fetch(r, m)); // TFR
      case 0x30, 0x31, 0x32, 0x33 -> loadAddress(r, opcode, indexed(cpu, r, m));
      case 0x34 -> Stacks.pushList(cpu, r, m, true); // PSHS
      case 0x35 -> Stacks.pullList(cpu, r, m, true); // PULS
      case 0x36 -> Stacks.pushList(cpu, r, m, false); // PSHU
      case 0x37 -> Stacks.pullList(cpu, r, m, false); // PULU
      case 0x39 -> r.pc = Stacks.pullWord(r, m, true); // RTS
      case 0x3A -> r.x = (r.x + r.b) & 0xFFFF; // ABX
      case 0x3B -> Stacks.returnFromInterrupt(cpu, r, m); // RTI
      case 0x3C -> cpu.clearAndWait(fetch(r, m)); // CWAI
      case 0x3D -> Alu.multiply(r); // MUL
      case 0x3F -> cpu.trap(Event.SWI);
      default -> {} // NOP
    }
  }

  private static void loadAddress(Registers r, int opcode, int address) {
    if (address == Addressing.NONE) {
      return;
    }
    switch (opcode) {
      case 0x30 -> r.nonZero = r.x = address; // LEAX
      case 0x31 -> r.nonZero = r.y = address; // LEAY
      case 0x32 -> r.s = address; // LEAS
      default -> r.u = address; // LEAU
    }
  }
}
