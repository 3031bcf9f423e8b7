package lightwork.cpu;

import lightwork.isa.Decoder;
import lightwork.isa.Instruction;
import lightwork.isa.Opcode;
import lightwork.isa.OpcodeMap;
import lightwork.isa.Postbyte;
import lightwork.isa.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * The instructions that have been met, as {@link Step}s with the times of one mode. Each is decoded
 * once, and again only after a change to one of its bytes.
 */
final class DecodedCode {
  private static final int LONGEST = 5;
  private static final int SYNC = 0x13;
  private static final int LDQ_IMMEDIATE = 0xCD;

  /** By address, the steps that a run can go on with: those that are current and not watched. */
  final @Nullable Step[] ready = new Step[Memory.SIZE];

  private final @Nullable Step[] steps = new Step[Memory.SIZE];
  private final boolean[] isCurrent = new boolean[Memory.SIZE];
  private final OpcodeMap opcodes;
  private final Timing timing;
  private final Memory memory;
  private final Decoder decoder;

  DecodedCode(OpcodeMap opcodes, boolean isNative, Memory memory) {
    this.opcodes = opcodes;
    this.memory = memory;
    timing = new Timing(opcodes, isNative);
    decoder = new Decoder(opcodes, memory::peek);
  }

  int cyclesOfSync() {
    return timing.opcodes[SYNC];
  }

  int codeAt(int address) {
    int first = memory.peek(address);
    return OpcodeMap.isPrefix(first) ? OpcodeMap.prefixed(first, memory.peek(address + 1)) : first;
  }

  /** Drops every instruction that the byte at an address may be part of. */
  void forget(int address) {
    for (int before = 0; before < LONGEST; before++) {
      int start = (address - before) & 0xFFFF;
      ready[start] = null;
      isCurrent[start] = false;
    }
  }

  /** The instruction at an address, whether or not that is watched. */
  Step at(int address) {
    Step step = steps[address];
    if (step == null) {
      step = new Step();
      steps[address] = step;
    }
    if (!isCurrent[address]) {
      int size = decode(address, step);
      step.next = (address + size) & 0xFFFF;
      memory.markDecoded(address, size);
      isCurrent[address] = true;
      ready[address] = (memory.cell(address) & Memory.WATCH_RUN) == 0 ? step : null;
    }
    return step;
  }

  /** Fills in a step, and returns its size. */
  private int decode(int address, Step step) {
    int code = codeAt(address);
    Opcode opcode = opcodes.get(code);
    if (opcode == null) {
      return illegal(code > 0xFF ? 2 : 1, step);
    }
    int at = address + opcode.operandOffset();
    int size = decoder.size(opcode, address);
    int target = decoder.target(opcode, address);
    step.operation = operation(code, opcode);
    step.cycles = timing.opcodes[code];
    if (opcode.isIn(Instruction.INDEXED)) {
      step.postbyte = memory.peek(at);
      if (timing.postbytes[step.postbyte] < 0) {
        return illegal(opcode.operandOffset() + 1, step);
      }
      step.cycles += timing.postbytes[step.postbyte];
      indexed(step, at + 1, target);
    } else if (opcode.isIn(Instruction.DIRECT) || opcode.syntax() == Syntax.BIT) {
      step.operand(Step.DIRECT, memory.peek(address + size - 1));
    } else { // An immediate value, a list or a pair is at the address where it stands.
      step.operand(Step.FIXED, target == Decoder.NO_TARGET ? at : target);
    }
    return size;
  }

  private int illegal(int size, Step step) {
    step.operation = Step.ILLEGAL;
    step.cycles = timing.trap == 0 ? 0 : timing.trap + size - 1;
    step.operand(Step.FIXED, 0);
    return size;
  }

  private static int operation(int code, Opcode opcode) {
    if (code == LDQ_IMMEDIATE) {
      return Step.PREFIX_10 + 0xCC; // As LDQ's other modes have it; $CD would be STD.
    }
    if ((code & 0x80) != 0) {
      return (code & 0xCF) + (code >> 8) * Step.PREFIX_10;
    }
    if (code > 0xFF || opcode.is6309Only()) {
      return Step.BY_CODE;
    }
    return code >= 0x60 ? code & 0x0F : code;
  }

  private void indexed(Step step, int at, int target) {
    int postbyte = step.postbyte;
    boolean isIndirect = (postbyte & Postbyte.INDIRECT) != 0;
    if (postbyte < 0x80) {
      step.operand(Step.OFFSET, postbyte << 27 >> 27);
    } else if (target != Decoder.NO_TARGET) {
      step.operand(isIndirect ? Step.BY_POSTBYTE : Step.FIXED, target);
    } else {
      int size = Postbyte.offsetSize(postbyte);
      int first = memory.peek(at);
      int offset = size == 0 ? 0 : size == 1 ? (byte) first : first << 8 | memory.peek(at + 1);
      boolean isOffset = size > 0 || (postbyte & 0x8F) == Postbyte.NO_OFFSET;
      boolean isPlain = isOffset && !isIndirect && !Postbyte.isFromW(postbyte);
      step.operand(isPlain ? Step.OFFSET : Step.BY_POSTBYTE, offset);
    }
  }
}
