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

  public static final int INDIRECT = 0x10;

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

  /** Whether a processor's documentation gives the postbyte a meaning. */
  public static boolean isLegal(int postbyte, Processor processor) {
    int form = postbyte & 0x1F;
    if (postbyte < 0x80 || postbyte == EXTENDED_INDIRECT) {
      return true;
    }
    return form != 0x12 && form != 0x1F && !(processor == Processor.MC6809 && is6309Only(postbyte));
  }

  /** Whether W is the index register. */
  public static boolean isFromW(int postbyte) {
    int form = postbyte & 0x9F;
    return form == 0x8F || form == 0x90;
  }

  /** Whether it names E, F or W. */
  static boolean is6309Only(int postbyte) {
    int form = postbyte & 0x8F;
    return isFromW(postbyte) || form == 0x87 || form == 0x8A || form == 0x8E;
  }

  /** The number of bytes that follow a legal postbyte. */
  public static int offsetSize(int postbyte) {
    if (isFromW(postbyte)) {
      return (postbyte & 0x60) == 0x20 ? 2 : 0;
    }
    int form = postbyte & 0x8F & ~FROM_PC;
    return form == OFFSET_8 ? 1 : form == OFFSET_16 || postbyte == EXTENDED_INDIRECT ? 2 : 0;
  }

  static boolean isFromPc(int postbyte) {
    return (postbyte & 0x8E) == (OFFSET_8 | FROM_PC);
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
