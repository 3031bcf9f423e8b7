package lightwork.isa;

/** The postbytes of indexed operands; see docs/reference/instructions.md#indexed-operands. */
public final class Postbyte {
  public static final int INCREMENT = 0x80;
  public static final int INCREMENT_TWICE = 0x81;
  public static final int DECREMENT = 0x82;
  public static final int DECREMENT_TWICE = 0x83;
  public static final int NO_OFFSET = 0x84;
  public static final int OFFSET_8 = 0x88;
  public static final int OFFSET_16 = 0x89;
  public static final int EXTENDED_INDIRECT = 0x9F;

  static final int INDIRECT = 0x10;

  private static final int FROM_PC = 0x04;

  private Postbyte() {}

  /** The postbyte for a form, which is one of this class's constants or an accumulator's. */
  public static int of(int form, Register base, boolean indirect) {
    if (base == Register.W) {
      int plain =
          form == NO_OFFSET
              ? 0x8F
              : form == OFFSET_16 ? 0xAF : form == INCREMENT_TWICE ? 0xCF : 0xEF;
      return indirect ? plain + 1 : plain;
    }
    return form | (base == Register.PC ? FROM_PC : bits(base)) | (indirect ? INDIRECT : 0);
  }

  /** The postbyte of the 5-bit form, with an offset of 0. */
  public static int bits(Register base) {
    return (base.code() - Register.X.code()) << 5;
  }

  /** The form whose offset is an accumulator, or 0 if the register is none. */
  public static int ofAccumulator(Register offset) {
    return switch (offset) {
      case A -> 0x86;
      case B -> 0x85;
      case D -> 0x8B;
      case E -> 0x87;
      case F -> 0x8A;
      case W -> 0x8E;
      default -> 0;
    };
  }
}
