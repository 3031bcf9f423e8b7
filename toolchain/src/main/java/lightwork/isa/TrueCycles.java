package lightwork.isa;

/**
 * The times of the processors, where {@link Cycles} has those of listings; see
 * docs/reference/cpu.md#cycles. What depends on data is left to the caller.
 */
public final class TrueCycles {
  /** These take as long as CMPD does: out of native mode, one more than the 6309's other ones. */
  private static final String WORD_ARITHMETIC = " addw subw cmpw adcd sbcd andd bitd eord ord ";

  private TrueCycles() {}

  /** The least time of an opcode; for the 6809 and for emulation mode, it is not native. */
  public static int base(Opcode opcode, boolean isNative) {
    return switch (opcode.mnemonic()) {
      case "andcc", "orcc" -> 3;
      case "rti" -> 6;
      case "cwai" -> isNative ? 22 : 20;
      case "sync" -> isNative ? 3 : 4;
      case "tim" -> opcode.mode() == Instruction.DIRECT ? 4 : 5;
      default ->
          !isNative && opcode.is6309Only()
              ? listed(opcode, true) + costOfEmulation(opcode)
              : listed(opcode, isNative);
    };
  }

  private static int listed(Opcode opcode, boolean isNative) {
    return Cycles.base(opcode.instruction().cycles(opcode.mode(), !isNative));
  }

  private static int costOfEmulation(Opcode opcode) {
    String name = opcode.mnemonic();
    return switch (opcode.syntax()) {
      case PAIR, TFM, IMMEDIATE_8, MASK -> 0;
      case INHERENT -> name.startsWith("p") || name.equals("sexw") ? 0 : 1; // PSHSW and its kin
      case BIT -> 1;
      default ->
          (opcode.isIn(Instruction.DIRECT) || opcode.isIn(Instruction.EXTENDED) ? 1 : 0)
              + (WORD_ARITHMETIC.contains(" " + name + " ") ? 1 : 0);
    };
  }

  /** The extra of a legal postbyte. */
  public static int extra(int postbyte, boolean isNative) {
    return Cycles.ofPostbyte(postbyte, !isNative && !Postbyte.is6309Only(postbyte));
  }
}
