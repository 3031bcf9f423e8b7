package lightwork.cpu;

import static lightwork.cpu.Step.PREFIX_10;
import static lightwork.cpu.Step.PREFIX_11;

/** The instructions that programs spend their time in, each one jump from the CPU's loop. */
final class CommonInstructions {
  private CommonInstructions() {}

  /** Carries out an {@linkplain Step#operation operation} on the operand at an address. */
  static void execute(Cpu cpu, Registers r, Memory m, int operation, int address) {
    switch (operation) {
      case 0x00, 0x03, 0x04, 0x06, 0x07, 0x08, 0x09, 0x0A, 0x0C -> // NEG to INC
          m.write(address, Alu.unary(r, operation, m.read(address), 8));
      case 0x0D -> Alu.test(r, m.read(address), 8); // TST
      case 0x0E, 0x16, 0x20 -> r.pc = address; // JMP, LBRA, BRA
      // The chips read before CLR writes. That is left out, or clearing a variable would be a use.
      case 0x0F -> m.write(address, Alu.unary(r, operation, 0, 8)); // CLR
      case 0x17 -> Stacks.call(r, m, address); // LBSR
      case 0x1F -> RegisterPairs.transfer(cpu, r, m.peek(address)); // TFR
      case 0x24 -> branch(r, r.carry == 0, address); // BCC
      case 0x25 -> branch(r, r.carry != 0, address); // BCS
      case 0x26 -> branch(r, r.nonZero != 0, address); // BNE
      case 0x27 -> branch(r, r.nonZero == 0, address); // BEQ
      case 0x21, 0x22, 0x23, 0x28, 0x29, 0x2A, 0x2B, 0x2C, 0x2D, 0x2E, 0x2F ->
          branch(r, Alu.holds(r, operation), address);
      case 0x30 -> r.nonZero = r.x = address; // LEAX
      case 0x31 -> r.nonZero = r.y = address; // LEAY
      case 0x32 -> r.s = address; // LEAS
      case 0x33 -> r.u = address; // LEAU
      case 0x34 -> Stacks.pushList(cpu, r, m, m.peek(address), true); // PSHS
      case 0x35 -> Stacks.pullList(cpu, r, m, m.peek(address), true); // PULS
      case 0x39 -> r.pc = Stacks.pullWord(r, m, true); // RTS
      case 0x3A -> r.x = (r.x + r.b) & 0xFFFF; // ABX
      case 0x3D -> Alu.multiply(r); // MUL
      case 0x40, 0x43, 0x44, 0x46, 0x47, 0x48, 0x49, 0x4A, 0x4C, 0x4D, 0x4F -> // NEGA to CLRA
          r.a = Alu.unary(r, operation, r.a, 8);
      case 0x50, 0x53, 0x54, 0x56, 0x57, 0x58, 0x59, 0x5A, 0x5C, 0x5D, 0x5F -> // NEGB to CLRB
          r.b = Alu.unary(r, operation, r.b, 8);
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
      case 0xCF -> m.writeWord(address, Alu.test(r, r.u, 16)); // STU
      case PREFIX_10 + 0x83 -> Alu.subtract(r, r.d(), m.readWord(address), 0, 16); // CMPD
      case PREFIX_10 + 0x8C -> Alu.subtract(r, r.y, m.readWord(address), 0, 16); // CMPY
      case PREFIX_10 + 0x8E -> r.y = Alu.test(r, m.readWord(address), 16); // LDY
      case PREFIX_10 + 0x8F -> m.writeWord(address, Alu.test(r, r.y, 16)); // STY
      case PREFIX_10 + 0xCE -> r.s = Alu.test(r, m.readWord(address), 16); // LDS
      case PREFIX_10 + 0xCF -> m.writeWord(address, Alu.test(r, r.s, 16)); // STS
      case PREFIX_11 + 0x83 -> Alu.subtract(r, r.u, m.readWord(address), 0, 16); // CMPU
      case PREFIX_11 + 0x8C -> Alu.subtract(r, r.s, m.readWord(address), 0, 16); // CMPS
      default -> ExtraInstructions.execute(cpu, r, m, operation, address);
    }
  }

  private static void branch(Registers r, boolean isTaken, int address) {
    if (isTaken) {
      r.pc = address;
    }
  }
}
