package lightwork.asm.instructions;

import lightwork.asm.encoding.Emitter;
import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.symbols.Operand;
import lightwork.isa.Cycles;
import lightwork.isa.Instruction;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Makes the bytes and the cycle count of an instruction whose form has been chosen. */
final class Opcodes {
  private final Emitter emitter;
  private final ReportFacts facts;

  Opcodes(Emitter emitter, ReportFacts facts) {
    this.emitter = emitter;
    this.facts = facts;
  }

  /** Where to put a time that the opcode and postbyte do not give. */
  ReportFacts facts() {
    return facts;
  }

  /** Starts a line with an opcode, and returns where to add the rest. */
  Bytes begin(Line line, Instruction instruction, int mode) {
    Bytes code = emitter.begin();
    instruction.writeOpcode(mode, code);
    if (facts.areWanted()) {
      facts.time(line, instruction.cycles(mode, line.has(Pragma.CPU_6809)));
    }
    return code;
  }

  /** The same for a memory operand, before which AIM and its relatives have a mask. */
  Bytes begin(Line line, Instruction instruction, int mode, @Nullable Operand mask) {
    Bytes code = begin(line, instruction, mode);
    if (mask != null) {
      emitter.checkedField(FieldKind.MASK, mask, 0);
    }
    return code;
  }

  /** Starts a line with all of an indexed form up to its offset. */
  void beginIndexed(Line line, Instruction instruction, @Nullable Operand mask, int postbyte) {
    begin(line, instruction, Instruction.INDEXED, mask).add(postbyte);
    if (facts.areWanted()) {
      facts.addTime(line, Cycles.ofPostbyte(postbyte, line.has(Pragma.CPU_6809)));
    }
  }

  void field(FieldKind kind, Operand operand, int assumed) {
    emitter.checkedField(kind, operand, assumed);
  }

  void end(Line line) {
    emitter.end(line);
  }

  /** Ends a line with a field. */
  void end(FieldKind kind, Operand operand, int assumed) {
    emitter.field(kind, operand, assumed);
    emitter.end(operand.line());
  }

  /** Makes a line of an opcode and a postbyte. */
  void withPostbyte(Line line, Instruction instruction, int mode, int postbyte) {
    begin(line, instruction, mode).add(postbyte);
    emitter.end(line);
  }

  /** Makes a line of an opcode and a field. */
  void withField(Instruction instruction, int mode, FieldKind kind, Operand operand) {
    begin(operand.line(), instruction, mode);
    end(kind, operand, 0);
  }

  /** Makes a line with a direct or an extended address, as the kind of field says. */
  void withAddress(
      Instruction instruction, @Nullable Operand mask, FieldKind kind, Operand address, int page) {
    Line line = address.line();
    if (kind != FieldKind.WORD) {
      begin(line, instruction, Instruction.DIRECT, mask);
      end(kind, address, page);
      return;
    }
    begin(line, instruction, Instruction.EXTENDED, mask);
    boolean isCheckedJump =
        line.has(Pragma.OPERAND_SIZE_WARNING)
            && (instruction.mnemonic().equals("jmp") || instruction.mnemonic().equals("jsr"));
    end(isCheckedJump ? FieldKind.JUMP_TARGET : kind, address, 0);
  }

  /** The size of an opcode and any mask. */
  static int headSize(Instruction instruction, int mode, @Nullable Operand mask) {
    return instruction.opcodeSize(mode) + (mask == null ? 0 : 1);
  }
}
