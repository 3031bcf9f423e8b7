package lightwork.isa;

import lightwork.text.Ascii;
import lightwork.text.Bytes;

/** One row of the {@link InstructionTable}. */
public final class Instruction {
  /** The mode of an instruction that has only one. */
  public static final int ONLY = 0;

  public static final int IMMEDIATE = 0;
  public static final int DIRECT = 1;
  public static final int INDEXED = 2;
  public static final int EXTENDED = 3;
  public static final int SHORT = 0;
  public static final int LONG = 1;

  static final int MODES = 4;

  private final String row;
  private final String mnemonic;
  private final boolean on6809;
  private final boolean on6309;
  private final String pragma;
  private final Syntax syntax;
  private final boolean isReturn;
  private final byte[][] opcodes = new byte[MODES][];
  private final int[] cycles = new int[2 * MODES];

  // The field of the row that is being decoded.
  private int start;
  private int end = -1;

  Instruction(String row) {
    this.row = row;
    nextField();
    mnemonic = row.substring(start, end);
    isReturn = mnemonic.equals("rts");
    nextField();
    on6809 = !fieldIs("6309");
    on6309 = !fieldIs("6809");
    nextField();
    pragma = fieldIs("-") ? "" : row.substring(start, end);
    nextField();
    syntax = fieldAsSyntax();
    for (int mode = 0; end < row.length(); mode++) {
      nextField();
      if (!fieldIs("-")) {
        opcodes[mode] = fieldAsHex();
        for (int processor = 0; processor < 2; processor++) {
          nextField();
          cycles[2 * mode + processor] = Cycles.parse(row, start, end);
        }
      }
    }
  }

  private void nextField() {
    start = end + 1;
    int at = start;
    while (at < row.length() && row.charAt(at) != ' ' && row.charAt(at) != '/') {
      at++;
    }
    end = at;
  }

  private boolean fieldIs(String word) {
    return end - start == word.length() && row.startsWith(word, start);
  }

  private Syntax fieldAsSyntax() {
    for (Syntax candidate : Syntax.values()) {
      if (fieldIs(candidate.word())) {
        return candidate;
      }
    }
    throw new IllegalArgumentException(row);
  }

  private byte[] fieldAsHex() {
    byte[] bytes = new byte[(end - start) / 2];
    for (int i = 0; i < bytes.length; i++) {
      int at = start + 2 * i;
      bytes[i] = (byte) (Ascii.digit(row.charAt(at)) * 16 + Ascii.digit(row.charAt(at + 1)));
    }
    return bytes;
  }

  /** Whether it is RTS. */
  public boolean isReturn() {
    return isReturn;
  }

  public String mnemonic() {
    return mnemonic;
  }

  public boolean existsOn(boolean is6809) {
    return is6809 ? on6809 : on6309;
  }

  /** The name of the pragma that must be in force, or empty. */
  public String pragma() {
    return pragma;
  }

  public Syntax syntax() {
    return syntax;
  }

  boolean hasMode(int mode) {
    return opcodes[mode] != null;
  }

  /** Whether the 6809 lacks it. */
  boolean is6309Only() {
    return !existsOn(true);
  }

  /** The place of a mode's opcode in the {@link OpcodeMap}. */
  int code(int mode) {
    byte[] bytes = opcodes[mode];
    return bytes.length == 1 ? bytes[0] & 0xFF : OpcodeMap.prefixed(bytes[0], bytes[1] & 0xFF);
  }

  public int opcodeSize(int mode) {
    return opcodes[mode].length;
  }

  public void writeOpcode(int mode, Bytes to) {
    for (byte part : opcodes[mode]) {
      to.add(part);
    }
  }

  /** The time of a mode, as {@link Cycles} packs it. */
  public int cycles(int mode, boolean is6809) {
    return cycles[2 * mode + (is6809 ? 0 : 1)];
  }
}
