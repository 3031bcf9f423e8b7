package lightwork.isa;

import java.util.Arrays;
import lightwork.text.Bytes;

/** Writes an instruction as source that lwasm turns into the same bytes. It allocates nothing. */
public final class InstructionWriter {
  /** What a number in an operand stands for. */
  public enum Use {
    /** An immediate value, an offset, a mask, or the low byte of a direct address. */
    NUMBER,
    ADDRESS,
    /** An address that is stored as its distance from the end of the instruction. */
    TARGET
  }

  /** Puts names in the place of numbers. */
  public interface Naming {
    /**
     * Whether a number has a name. The size of its operand is then spelled out.
     *
     * @param field the address of its bytes
     * @param size how many they are
     */
    boolean hasName(Use use, int field, int size, int value);

    void writeName(Use use, int field, int size, int value, Bytes out);
  }

  private static final int MNEMONIC_WIDTH = 8;
  private static final int LIST_STACK_BIT = 6;

  /** The numbers in a pair of the registers in a list, from its bit 0. */
  private static final int[] LISTED = {10, 8, 9, 11, 1, 2, 3, 5};

  private final Decoder decoder;
  private final Naming naming;
  private final String[] registers = new String[16];
  private final String[] accumulators = new String[16];

  public InstructionWriter(Decoder decoder, Naming naming) {
    this.decoder = decoder;
    this.naming = naming;
    Arrays.fill(registers, Register.ZERO.word());
    Arrays.fill(accumulators, "");
    for (Register register : Register.values()) {
      registers[register.code()] = register.word();
      int form = Postbyte.ofAccumulator(register);
      if (form != 0) {
        accumulators[form & 15] = register.word();
      }
    }
  }

  /** Adds the instruction at an address, which has that opcode. */
  public void write(Opcode opcode, int address, Bytes out) {
    out.text(opcode.mnemonic());
    if (opcode.syntax() == Syntax.INHERENT) {
      return;
    }
    out.repeat(' ', MNEMONIC_WIDTH - opcode.mnemonic().length());
    int at = address + opcode.operandOffset();
    int first = decoder.byteAt(at);
    if (opcode.syntax() == Syntax.MASK) {
      number(out.add('#'), at - 1, 1).add(',');
    }
    int target = decoder.target(opcode, address);
    if (opcode.isBranch()) {
      address(out, Use.TARGET, at, opcode.syntax() == Syntax.SHORT_BRANCH ? 1 : 2, target);
    } else if (opcode.isIn(Instruction.DIRECT)) {
      number(out.add('<'), at, 1);
    } else if (opcode.isIn(Instruction.EXTENDED)) {
      address(target < 0x100 ? out.add('>') : out, Use.ADDRESS, at, 2, target);
    } else if (opcode.isIn(Instruction.INDEXED)) {
      indexed(out, at, first, target);
    } else {
      switch (opcode.syntax()) {
        case LIST -> list(out, first, opcode.mnemonic().endsWith("u"));
        case PAIR -> out.text(registers[first >> 4]).add(',').text(registers[first & 15]);
        case TFM -> blockMove(out, first, opcode.mode());
        case BIT -> bit(out, at, first);
        default -> number(out.add('#'), at, address + decoder.size(opcode, address) - at);
      }
    }
  }

  private Bytes number(Bytes out, int field, int size) {
    int value = 0;
    for (int i = 0; i < size; i++) {
      value = value << 8 | decoder.byteAt(field + i);
    }
    return named(out, Use.NUMBER, field, size, value) ? out : out.add('$').hex(value, 2 * size);
  }

  private Bytes address(Bytes out, Use use, int field, int size, int value) {
    if (named(out, use, field, size, value)) {
      return out;
    }
    return (value < 0 ? out.add('-') : out).add('$').hexAtLeast(Math.abs(value), 4);
  }

  private boolean named(Bytes out, Use use, int field, int size, int value) {
    boolean hasName = naming.hasName(use, field, size, value);
    if (hasName) {
      naming.writeName(use, field, size, value, out);
    }
    return hasName;
  }

  private void list(Bytes out, int bits, boolean isOnU) {
    if (bits == 0) {
      out.text("#0");
    }
    for (int bit = 0; bit < LISTED.length; bit++) {
      if ((bits >> bit & 1) != 0) {
        out.text(registers[bit == LIST_STACK_BIT && isOnU ? Register.S.code() : LISTED[bit]]);
        out.text(bits >> (bit + 1) == 0 ? "" : ",");
      }
    }
  }

  private void blockMove(Bytes out, int pair, int mode) {
    out.text(registers[pair >> 4]).text(mode == 1 ? "-" : mode == 3 ? "" : "+").add(',');
    out.text(registers[pair & 15]).text(mode == 1 ? "-" : mode == 2 ? "" : "+");
  }

  private void bit(Bytes out, int at, int postbyte) {
    out.text(postbyte >= 0xC0 ? "?" : registers[LISTED[postbyte >> 6]]).add(',');
    out.decimal(postbyte >> 3 & 7).add(',').decimal(postbyte & 7).text(",<");
    number(out, at + 1, 1);
  }

  private void indexed(Bytes out, int at, int postbyte, int target) {
    String base = registers[Register.X.code() + (postbyte >> 5 & 3)];
    if (postbyte < 0x80) {
      signed(out, postbyte << 27 >> 27).add(',').text(base);
      return;
    }
    boolean isIndirect = (postbyte & Postbyte.INDIRECT) != 0;
    int size = Postbyte.offsetSize(postbyte);
    out.text(isIndirect ? "[" : "");
    if (postbyte == Postbyte.EXTENDED_INDIRECT) {
      address(out, Use.ADDRESS, at + 1, size, target);
    } else if (Postbyte.isFromPc(postbyte)) {
      address(out.add(size == 1 ? '<' : '>'), Use.TARGET, at + 1, size, target).text(",pcr");
    } else if (size > 0) {
      offset(out, at + 1, size).add(',').text(Postbyte.isFromW(postbyte) ? "w" : base);
    } else if (Postbyte.isFromW(postbyte)) {
      out.text(postbyte < 0xC0 ? ",w" : postbyte < 0xE0 ? ",w++" : ",--w");
    } else {
      int form = postbyte & 15;
      out.text(accumulators[form]).add(',').repeat('-', form == 2 || form == 3 ? form - 1 : 0);
      out.text(base).repeat('+', form < 2 ? form + 1 : 0);
    }
    out.text(isIndirect ? "]" : "");
  }

  /** An offset has a prefix where lwasm would choose a shorter form. */
  private Bytes offset(Bytes out, int field, int size) {
    int value = size == 1 ? (byte) decoder.byteAt(field) : (short) decoder.wordAt(field);
    boolean hasName = naming.hasName(Use.NUMBER, field, size, value & 0xFFFF);
    int shorterLimit = size == 1 ? 16 : 128;
    boolean fitsShorter = value >= -shorterLimit && value < shorterLimit;
    if (hasName || fitsShorter) {
      out.add(size == 1 ? '<' : '>');
    }
    return hasName || (size == 2 && !fitsShorter) ? number(out, field, size) : signed(out, value);
  }

  private static Bytes signed(Bytes out, int value) {
    return (value < 0 ? out.add('-') : out).decimal(Math.abs(value));
  }
}
