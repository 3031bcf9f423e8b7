package lightwork.machine;

import java.util.ArrayList;
import java.util.List;
import lightwork.cpu.Cpu;
import lightwork.cpu.CpuRegister;
import lightwork.cpu.Registers;
import lightwork.image.SourceLine;
import lightwork.isa.InstructionWriter;
import lightwork.isa.Opcode;
import lightwork.isa.Processor;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Shows a machine's registers and instructions. What a trace uses allocates nothing. */
public final class StateWriter implements InstructionWriter.Naming {
  private static final int TEXT_COLUMN = 18;
  private static final int END_COLUMN = 44;
  private static final int LONGEST_SOURCE = 120;

  private final Machine machine;
  private final SourceMap sources;
  private final InstructionWriter instructions;
  private final CpuRegister[] shown;

  public StateWriter(Machine machine) {
    this.machine = machine;
    sources = machine.sources();
    instructions = new InstructionWriter(machine.decoder(), this);
    List<CpuRegister> registers = new ArrayList<>();
    for (CpuRegister register : CpuRegister.values()) {
      boolean isPair =
          register == CpuRegister.D || register == CpuRegister.W || register == CpuRegister.Q;
      boolean exists = !register.is6309Only() || machine.processor() == Processor.HD6309;
      if (exists && !isPair && register != CpuRegister.PC) {
        registers.add(register);
      }
    }
    shown = registers.toArray(new CpuRegister[0]);
  }

  @Override
  public boolean hasName(InstructionWriter.Use use, int field, int size, int value) {
    return use != InstructionWriter.Use.NUMBER && sources.labelAt(value) != null;
  }

  @Override
  public void writeName(InstructionWriter.Use use, int field, int size, int value, Bytes out) {
    sources.writeName(value, out);
  }

  /** Adds the address, bytes and text of an instruction, in columns. */
  Bytes instruction(int address, Bytes out) {
    int start = out.size();
    Opcode opcode = machine.decoder().opcode(address);
    int size = opcode == null ? 1 : machine.decoder().size(opcode, address);
    out.hex(address, 4).text("  ");
    for (int i = 0; i < size; i++) {
      out.hex(machine.peek(address + i), 2);
    }
    out.repeat(' ', start + TEXT_COLUMN - out.size());
    if (opcode == null) {
      out.text("(illegal)");
    } else {
      instructions.write(opcode, address, out);
    }
    return pad(out, start);
  }

  /** Moves on to the column that follows an instruction, in the line from {@code start}. */
  static Bytes pad(Bytes out, int start) {
    return out.repeat(' ', Math.max(1, start + END_COLUMN - out.size()));
  }

  /** Adds every register but PC. */
  Bytes registers(Bytes out) {
    Registers registers = machine.cpu().registers();
    for (CpuRegister register : shown) {
      int value = registers.get(register);
      out.text(register == shown[0] ? "" : " ").text(register.name()).add('=');
      if (register == CpuRegister.CC) {
        for (int bit = 7; bit >= 0; bit--) {
          out.add((value >> bit & 1) == 0 ? '.' : Registers.FLAG_LETTERS.charAt(bit) - 0x20);
        }
      } else {
        out.hex(value, register.bits() / 4);
      }
    }
    return out;
  }

  public String registers() {
    Bytes out = new Bytes().text("PC=").hex(machine.cpu().registers().pc(), 4).add(' ');
    return registers(out).toString();
  }

  /** The latest instructions, oldest first, each with its source line. */
  public List<String> lastInstructions() {
    Cpu cpu = machine.cpu();
    List<String> lines = new ArrayList<>();
    for (int age = (int) Math.min(Cpu.HISTORY, cpu.instructions()) - 1; age >= 0; age--) {
      Bytes out = instruction(cpu.recent(age), new Bytes());
      source(sources.lineAt(cpu.recent(age)), out);
      lines.add(out.toString().trim());
    }
    return lines;
  }

  private static void source(@Nullable SourceLine line, Bytes out) {
    if (line == null) {
      return;
    }
    out.text(line.file()).add(':').decimal(line.number()).text(": ");
    for (int i = line.start(); i < Math.min(line.end(), line.start() + LONGEST_SOURCE); i++) {
      boolean isBlank = Ascii.isBlank(line.array()[i]);
      if (!isBlank || out.get(out.size() - 1) != ' ') {
        out.add(isBlank ? ' ' : line.array()[i]);
      }
    }
    SourceLine call = line.call();
    if (call != null) {
      out.text(" (from ").text(call.file()).add(':').decimal(call.number()).add(')');
    }
  }
}
