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
  private final String processor;
  private final String pragma;
  private final Syntax syntax;
  private final byte[][] opcodes = new byte[MODES][];
  private final int[] cycles = new int[2 * MODES];
  private int at;

  /** Decodes the row that starts at an offset of the table. */
  public Instruction(int offset) {
    row = InstructionTable.ROWS;
    at = offset;
    mnemonic = word();
    processor = word();
    pragma = word();
    syntax = syntaxNamed(word());
    for (int mode = 0; row.charAt(at - 1) != '\n'; mode++) {
      String opcode = word();
      if (!opcode.equals("-")) {
        opcodes[mode] = fromHex(opcode);
        cycles[2 * mode] = Cycles.parse(word());
        cycles[2 * mode + 1] = Cycles.parse(word());
      }
    }
  }

  private String word() {
    int start = at;
    while (row.charAt(at) > ' ' && row.charAt(at) != '/') {
      at++;
    }
    return row.substring(start, at++);
  }

  private static Syntax syntaxNamed(String word) {
    for (Syntax candidate : Syntax.values()) {
      if (candidate.word().equals(word)) {
        return candidate;
      }
    }
    throw new IllegalArgumentException(word);
  }

  private static byte[] fromHex(String hex) {
    byte[] bytes = new byte[hex.length() / 2];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (Ascii.digit(hex.charAt(2 * i)) * 16 + Ascii.digit(hex.charAt(2 * i + 1)));
    }
    return bytes;
  }

  public String mnemonic() {
    return mnemonic;
  }

  public boolean existsOn(boolean is6809) {
    return !processor.equals(is6809 ? "6309" : "6809");
  }

  /** The name of the pragma that must be in force, or empty. */
  public String pragma() {
    return pragma.equals("-") ? "" : pragma;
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
