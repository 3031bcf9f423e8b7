package lightwork.isa;

/**
 * What an opcode means: one mode of an instruction.
 *
 * @param mode one of {@link Instruction}'s constants
 */
public record Opcode(Instruction instruction, int mode) {
  public String mnemonic() {
    return instruction.mnemonic();
  }

  public Syntax syntax() {
    return instruction.syntax();
  }

  public boolean is6309Only() {
    return instruction.is6309Only();
  }

  /** The number of bytes before its address or postbyte: a prefix, the opcode and a mask. */
  public int operandOffset() {
    return instruction.opcodeSize(mode) + (syntax() == Syntax.MASK ? 1 : 0);
  }

  /** Whether its operand is in a mode of the memory operands. */
  public boolean isIn(int memoryMode) {
    return switch (syntax()) {
      case MEMORY, MEMORY_8, MEMORY_16, MEMORY_32, LEA, MASK -> mode == memoryMode;
      default -> false;
    };
  }

  public boolean isBranch() {
    return syntax() == Syntax.SHORT_BRANCH || syntax() == Syntax.LONG_BRANCH;
  }

  /** Whether it is a branch that the flags decide. */
  public boolean isConditional() {
    return isBranch() && (instruction.code(Instruction.SHORT) - 0x22 & 0xFF) < 14;
  }

  /** Whether it is JSR, BSR, LBSR or one of the SWIs. */
  public boolean isCall() {
    return mnemonic().equals("jsr") || mnemonic().endsWith("bsr") || mnemonic().startsWith("swi");
  }
}
