package lightwork.disassembly;

import java.util.function.IntConsumer;
import lightwork.isa.Decoder;
import lightwork.isa.InstructionWriter;
import lightwork.isa.Opcode;
import lightwork.isa.OpcodeMap;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Cuts a stretch into lines, from its start to its end, and writes them as source. */
final class Sweep implements InstructionWriter.Naming {
  private static final int OPERATION_COLUMN = 8;
  private static final int COMMENT_COLUMN = 40;
  private static final int BYTES_IN_A_ROW = 5;

  private final Stretch stretch;
  private final Decoder decoder;
  private final InstructionWriter instructions;
  private final Bytes scratch = new Bytes();

  /** While an instruction is tried, how many of its bytes belong to relocations that it shows. */
  private int shownBytes;

  private int instructionEnd;

  Sweep(Stretch stretch, OpcodeMap opcodes) {
    this.stretch = stretch;
    decoder = new Decoder(opcodes, stretch);
    instructions = new InstructionWriter(decoder, this);
  }

  @Override
  public boolean hasName(InstructionWriter.Use use, int field, int size, int value) {
    int width = stretch.relocatedWidth(field);
    return (width == 0 || width == size) && stretch.hasName(use, field, size, value);
  }

  @Override
  public void writeName(InstructionWriter.Use use, int field, int size, int value, Bytes out) {
    shownBytes += stretch.relocatedWidth(field);
    stretch.writeName(use, field, size, value, out);
  }

  /** The instruction at an address, if it fits there and can show all relocations in its bytes. */
  private @Nullable Opcode instructionAt(int address) {
    Opcode opcode = stretch.isData(address) ? null : decoder.opcode(address);
    if (opcode == null) {
      return null;
    }
    instructionEnd = address + decoder.size(opcode, address);
    int relocated = stretch.relocatedWidth(address);
    for (int at = address + 1; at < instructionEnd; at++) {
      if (at >= stretch.end() || stretch.isBoundary(at)) {
        return null;
      }
      relocated += stretch.relocatedWidth(at);
    }
    shownBytes = 0;
    if (relocated > 0) {
      scratch.truncate(0);
      instructions.write(opcode, address, scratch);
    }
    return relocated == 0 || (shownBytes == relocated && decoder.hasSpelling(opcode, address))
        ? opcode
        : null;
  }

  /** Goes through the instructions, giving the address of each, and any address that it names. */
  void survey(IntConsumer starts, IntConsumer targets) {
    int address = stretch.start();
    while (address < stretch.end()) {
      starts.accept(address);
      Opcode opcode = instructionAt(address);
      if (opcode == null) {
        address += Math.max(1, stretch.relocatedWidth(address));
        continue;
      }
      int target = decoder.target(opcode, address);
      if (target != Decoder.NO_TARGET && shownBytes == 0) {
        targets.accept(target);
      }
      address = instructionEnd;
    }
  }

  void write(Bytes out) {
    int address = stretch.start();
    while (address < stretch.end()) {
      Opcode opcode = instructionAt(address);
      int end = opcode == null ? endOfData(address) : instructionEnd;
      for (int inside = address + 1; inside < end; inside++) {
        for (String label : stretch.labelsAt(inside)) {
          operation(out, label, "equ").text("*+").decimal(inside - address).add('\n');
        }
      }
      int lineStart = labels(address, out);
      boolean isSpelled = opcode != null && decoder.hasSpelling(opcode, address);
      if (opcode != null && isSpelled) {
        instructions.write(opcode, address, out);
      } else {
        data(address, end, out);
      }
      out.repeat(' ', Math.max(1, lineStart + COMMENT_COLUMN - out.size()));
      out.text("; ").hex(address, 4).add(' ');
      for (int at = address; at < end; at++) {
        out.hex(stretch.at(at), 2);
      }
      if (opcode != null && !isSpelled) {
        instructions.write(opcode, address, out.text(" acts as "));
      }
      out.add('\n');
      address = end;
    }
  }

  /** Starts a line with an operation, which may have a label. */
  static Bytes operation(Bytes out, String label, String name) {
    out.text(label).repeat(' ', Math.max(1, OPERATION_COLUMN - label.length()));
    return out.text(name).repeat(' ', Math.max(1, OPERATION_COLUMN - name.length()));
  }

  /**
   * Adds the labels of an address, up to the column of operations. Returns where its line starts.
   */
  private int labels(int address, Bytes out) {
    int lineStart = out.size();
    for (String label : stretch.labelsAt(address)) {
      lineStart = out.size() == lineStart ? lineStart : out.add('\n').size();
      out.text(label);
    }
    if (out.size() - lineStart >= OPERATION_COLUMN) {
      lineStart = out.add('\n').size();
    }
    out.repeat(' ', lineStart + OPERATION_COLUMN - out.size());
    return lineStart;
  }

  private int endOfData(int address) {
    if (stretch.relocatedWidth(address) > 0) {
      return address + stretch.relocatedWidth(address);
    }
    int end = address + 1;
    while (end < Math.min(stretch.end(), address + BYTES_IN_A_ROW)
        && stretch.labelsAt(end).isEmpty()
        && stretch.relocatedWidth(end) == 0
        && instructionAt(end) == null) {
      end++;
    }
    return end;
  }

  private void data(int address, int end, Bytes out) {
    int width = stretch.relocatedWidth(address);
    out.text(width == 2 ? "fdb     " : "fcb     ");
    if (width > 0) {
      stretch.writeName(InstructionWriter.Use.NUMBER, address, width, 0, out);
      return;
    }
    for (int at = address; at < end; at++) {
      out.text(at == address ? "$" : ",$").hex(stretch.at(at), 2);
    }
  }
}
