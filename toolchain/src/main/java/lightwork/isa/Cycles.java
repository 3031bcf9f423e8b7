package lightwork.isa;

import lightwork.text.Ascii;

/**
 * The time of an instruction, packed in an int that is 0 for none; see docs/reference/cycles.md.
 */
public final class Cycles {
  /** The time of SWI2, which OS9 makes, on the 6809 and on the 6309. */
  public static final int SWI2_6809 = 20;

  public static final int SWI2_6309 = 22;

  private static final int SPLIT = 1 << 8;
  private static final int VARIES = 1 << 9;
  private static final int EXTRA_SHIFT = 16;

  /** The extra for each form of postbyte, by its low four bits, without brackets. */
  private static final String EXTRA_6809 = "2323011014041502";

  private static final String EXTRA_6309 = "1212011113121311";
  private static final int EXTRA_INDIRECT = 3;

  private Cycles() {}

  static int parse(String row, int start, int end) {
    int base = 0;
    for (int i = start; i < end && Ascii.isDigit(row.charAt(i)); i++) {
      base = base * 10 + row.charAt(i) - '0';
    }
    char last = row.charAt(end - 1);
    return base | (last == '+' ? SPLIT : last == '?' ? VARIES : 0);
  }

  public static int plus(int cycles, int extra) {
    return cycles + (extra << EXTRA_SHIFT);
  }

  public static int base(int cycles) {
    return cycles & 0xFF;
  }

  public static int extra(int cycles) {
    return cycles >> EXTRA_SHIFT;
  }

  public static int total(int cycles) {
    return base(cycles) + extra(cycles);
  }

  /** Whether {@code cd} shows the base and the extra apart. */
  public static boolean isSplit(int cycles) {
    return (cycles & SPLIT) != 0;
  }

  public static boolean varies(int cycles) {
    return (cycles & VARIES) != 0;
  }

  /** The extra of an indexed operand; see docs/reference/cycles.md#extra-for-indexed-operands. */
  public static int ofPostbyte(int postbyte, boolean is6809) {
    if (postbyte < 0x80) {
      return 1;
    }
    int indirect = (postbyte & Postbyte.INDIRECT) != 0 ? EXTRA_INDIRECT : 0;
    int form = postbyte & 0x1F;
    if (postbyte != Postbyte.EXTENDED_INDIRECT && (form == 0x0F || form == 0x10)) {
      return is6809 ? -1 : "0211".charAt((postbyte >> 5) & 3) - '0' + indirect;
    }
    return (is6809 ? EXTRA_6809 : EXTRA_6309).charAt(postbyte & 15) - '0' + indirect;
  }

  /** The extra of a register list: one for each byte that it moves. */
  public static int ofRegisterList(int postbyte) {
    return Integer.bitCount(postbyte & 0x0F) + 2 * Integer.bitCount(postbyte & 0xF0);
  }
}
