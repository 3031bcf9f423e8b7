package lightwork.isa;

import org.jspecify.annotations.Nullable;

/** Finds the instruction that some bytes hold. It allocates nothing, as traces call it often. */
public final class Decoder {
  /** The bytes being decoded. */
  public interface Code {
    /** The byte at an address, from 0 to 255. */
    int at(int address);
  }

  /** What {@link #target} gives for an instruction that names no address. */
  public static final int NO_TARGET = Integer.MIN_VALUE;

  private final OpcodeMap map;
  private final Code code;

  public Decoder(OpcodeMap map, Code code) {
    this.map = map;
    this.code = code;
  }

  int byteAt(int address) {
    return code.at(address);
  }

  int wordAt(int address) {
    return code.at(address) << 8 | code.at(address + 1);
  }

  /** The opcode at an address; null if it or its postbyte is illegal. */
  public @Nullable Opcode opcode(int address) {
    int first = code.at(address);
    Opcode opcode =
        map.get(
            OpcodeMap.isPrefix(first) ? OpcodeMap.prefixed(first, code.at(address + 1)) : first);
    if (opcode == null) {
      return null;
    }
    int postbyte = code.at(address + opcode.operandOffset());
    boolean isLegal =
        opcode.syntax() == Syntax.TFM
            ? Math.max(postbyte >> 4, postbyte & 15) <= Register.S.code()
            : !opcode.isIn(Instruction.INDEXED) || Postbyte.isLegal(postbyte, map.processor());
    return isLegal ? opcode : null;
  }

  /** The number of bytes in the instruction at an address, which has that opcode. */
  public int size(Opcode opcode, int address) {
    int operand = opcode.operandOffset();
    if (opcode.isIn(Instruction.INDEXED)) {
      return operand + 1 + Postbyte.offsetSize(code.at(address + operand));
    }
    if (opcode.isIn(Instruction.DIRECT) || opcode.isIn(Instruction.EXTENDED)) {
      return operand + (opcode.mode() == Instruction.DIRECT ? 1 : 2);
    }
    return operand
        + switch (opcode.syntax()) {
          case INHERENT -> 0;
          case MEMORY_16, BIT, LONG_BRANCH -> 2;
          case MEMORY_32 -> 4;
          default -> 1;
        };
  }

  /**
   * The address that a branch, or an extended or PC-relative operand, names; else {@link
   * #NO_TARGET}. After an 8-bit offset it may lie outside the 64K, as it must be written so.
   */
  public int target(Opcode opcode, int address) {
    int operand = address + opcode.operandOffset();
    int end = address + size(opcode, address);
    boolean isIndexed = opcode.isIn(Instruction.INDEXED);
    if (opcode.isIn(Instruction.EXTENDED)
        || (isIndexed && code.at(operand) == Postbyte.EXTENDED_INDIRECT)) {
      return wordAt(end - 2);
    }
    if (!opcode.isBranch() && !(isIndexed && Postbyte.isFromPc(code.at(operand)))) {
      return NO_TARGET;
    }
    boolean isShort = end - operand == (isIndexed ? 2 : 1);
    return isShort ? end + (byte) code.at(end - 1) : (end + wordAt(end - 2)) & 0xFFFF;
  }

  /** Whether lwasm makes just these bytes from their text. A few meanings have a second code. */
  public boolean hasSpelling(Opcode opcode, int address) {
    int postbyte = code.at(address + opcode.operandOffset());
    if (opcode.isIn(Instruction.INDEXED)) {
      return !Postbyte.isFromPc(postbyte) || (postbyte & 0x60) == 0;
    }
    return switch (opcode.syntax()) {
      case PAIR -> hasName(postbyte >> 4) && hasName(postbyte & 15);
      case BIT -> postbyte < 0xC0;
      default -> true;
    };
  }

  private boolean hasName(int register) {
    return map.processor() == Processor.HD6309
        ? register != Register.ZERO.code() + 1
        : register <= Register.PC.code()
            || (register >= Register.A.code() && register <= Register.DP.code());
  }
}
