package lightwork.asm.program;

import org.teavm.interop.StaticInit;

/** The ways in which a value goes into the bytes of a line. */
@StaticInit
public enum FieldKind {
  /** An item of FCB, or an OS9 code. */
  DATA_8(1, -128, 255),
  DATA_16(2, -32768, 65535),
  /** An item of FDBS. */
  SWAPPED_16(2),
  DATA_32(4),
  /** The value of FILL or ALIGN, which goes into every byte of the line. */
  PADDING(0),
  HEADER_8(1, 0, 255),
  HEADER_16(2, 0, 65535),
  IMMEDIATE_8(1, -128, 255),
  /** A 16-bit immediate, an extended address, or an offset from W. */
  WORD(2, -32768, 65535),
  /** The extended address of a JMP or JSR under {@code operandsizewarning}. */
  JUMP_TARGET(2),
  /** An address that a prefix made direct. */
  FORCED_DIRECT(1, 0, 255),
  /** An address that the assembler made direct. */
  CHOSEN_DIRECT(1, 0, 255),
  /** An offset that a prefix put into the postbyte. */
  OFFSET_5(0),
  /** An offset that the assembler dropped or put into the postbyte; it is only checked. */
  IMPLIED_OFFSET(0),
  OFFSET_8(1, -128, 127),
  OFFSET_16(2, -32768, 65535),
  /** A 16-bit offset from PC. */
  RELATIVE_16(2, -32768, 65535),
  SHORT_BRANCH(1, -128, 127),
  LONG_BRANCH(2, -65535, 65535),
  MASK(1),
  FIRST_BIT(0),
  SECOND_BIT(0),
  BIT_ADDRESS(1);

  private final int width;
  private final int lowestPlain;
  private final int highestPlain;

  FieldKind(int width) {
    this(width, 0, -1);
  }

  FieldKind(int width, int lowestPlain, int highestPlain) {
    this.width = width;
    this.lowestPlain = lowestPlain;
    this.highestPlain = highestPlain;
  }

  /** Whether a value is sure to fit with the direct page at 0, and is stored high byte first. */
  public boolean takesPlainly(int value) {
    return value >= lowestPlain && value <= highestPlain;
  }

  /** How many bytes it adds to its line. One that adds none belongs to the byte before. */
  public int width() {
    return width;
  }
}
