package lightwork.isa;

import org.jspecify.annotations.Nullable;

/** The {@link InstructionTable} by opcode, for one processor. */
public final class OpcodeMap {
  /** The number of codes: a page of plain opcodes, and one for each prefix. */
  public static final int SIZE = 0x300;

  private final @Nullable Opcode[] opcodes = new Opcode[SIZE];
  private final Processor processor;

  public OpcodeMap(Processor processor) {
    this.processor = processor;
    for (Instruction instruction : InstructionTable.all()) {
      if (isReal(instruction)) {
        add(instruction);
      }
    }
  }

  public static boolean isPrefix(int value) {
    return value == 0x10 || value == 0x11;
  }

  /** The code of an opcode that follows a prefix: $1xx after $10, and $2xx after $11. */
  public static int prefixed(int prefix, int opcode) {
    return (prefix - 0x0F) << 8 | opcode;
  }

  /** Leaves out sequences, other names of TFM, and opcodes that Motorola does not document. */
  private boolean isReal(Instruction instruction) {
    return instruction.pragma().isEmpty()
        && instruction.syntax() != Syntax.BLOCK
        && instruction.existsOn(false)
        && instruction.existsOn(processor == Processor.MC6809);
  }

  /** Of two names for one opcode, the first in the table is kept. */
  private void add(Instruction instruction) {
    for (int mode = 0; mode < Instruction.MODES; mode++) {
      boolean isOtherLength =
          instruction.syntax()
              == (mode == Instruction.SHORT ? Syntax.LONG_BRANCH : Syntax.SHORT_BRANCH);
      if (instruction.hasMode(mode) && !isOtherLength && opcodes[instruction.code(mode)] == null) {
        opcodes[instruction.code(mode)] = new Opcode(instruction, mode);
      }
    }
  }

  public Processor processor() {
    return processor;
  }

  /** What a code means, or null if the processor has no such instruction. */
  public @Nullable Opcode get(int code) {
    return opcodes[code];
  }
}
