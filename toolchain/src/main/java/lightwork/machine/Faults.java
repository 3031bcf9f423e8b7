package lightwork.machine;

import lightwork.cpu.Cpu;
import lightwork.cpu.Event;
import lightwork.diag.Diagnostic;
import lightwork.diag.RunProblem;
import lightwork.isa.Decoder;
import lightwork.isa.Instruction;
import lightwork.isa.Opcode;
import lightwork.isa.OpcodeMap;
import lightwork.isa.Processor;
import lightwork.text.Text;

/** Says what ended a run; see docs/reference/lwrun.md#faults. */
final class Faults {
  private final Cpu cpu;
  private final Processor processor;
  private final SourceMap sources;

  Faults(Cpu cpu, Processor processor, SourceMap sources) {
    this.cpu = cpu;
    this.processor = processor;
    this.sources = sources;
  }

  private String latest() {
    return sources.describe(cpu.current());
  }

  private String next() {
    return sources.describe(cpu.registers().pc());
  }

  Diagnostic illegal() {
    int address = cpu.current();
    OpcodeMap wider = new OpcodeMap(Processor.HD6309);
    Opcode opcode = new Decoder(wider, cpu.memory()::peek).opcode(address);
    if (opcode != null && processor == Processor.MC6809) {
      String name = Text.upper(opcode.mnemonic());
      boolean byOperand = !opcode.is6309Only() && opcode.isIn(Instruction.INDEXED);
      return Diagnostic.of(
          RunProblem.NEEDS_6309, byOperand ? name + " with E, F or W" : name, latest());
    }
    StringBuilder bytes = new StringBuilder();
    int count = Math.min(4, (cpu.registers().pc() - address) & 0xFFFF);
    for (int i = 0; i < count; i++) {
      bytes.append(i == 0 ? "" : " ").append(Text.dollarHex(cpu.memory().peek(address + i), 2));
    }
    return Diagnostic.of(RunProblem.ILLEGAL_INSTRUCTION, bytes, latest());
  }

  Diagnostic noHandler(Event event) {
    String vector = Text.dollarHex(event.vector(), 4);
    String noTrap = "there is no handler: nothing has loaded or written the vector at " + vector;
    return switch (event) {
      case ILLEGAL_INSTRUCTION -> illegal().note(noTrap);
      case DIVISION_BY_ZERO -> Diagnostic.of(RunProblem.DIVISION_TRAP, latest()).note(noTrap);
      default ->
          Diagnostic.of(
              RunProblem.NO_HANDLER, event.name(), event.isInterrupt() ? next() : latest(), vector);
    };
  }

  Diagnostic strayed(int address, boolean isUnset) {
    return Diagnostic.of(
        isUnset ? RunProblem.RAN_INTO_NOTHING : RunProblem.RAN_INTO_DATA,
        sources.describe(address));
  }

  Diagnostic unsetRead(int address) {
    return Diagnostic.of(RunProblem.UNSET_READ, latest(), sources.describe(address));
  }

  Diagnostic unevenReturn(int stack) {
    return Diagnostic.of(
        RunProblem.UNEVEN_RETURN, Text.dollarHex(cpu.registers().s(), 4), Text.dollarHex(stack, 4));
  }

  Diagnostic endlessWait() {
    return Diagnostic.of(RunProblem.ENDLESS_WAIT, cpu.isInSync() ? "SYNC" : "CWAI", latest());
  }

  Diagnostic cycleLimit(long limit) {
    return Diagnostic.of(RunProblem.CYCLE_LIMIT, limit, next());
  }

  Diagnostic interrupted() {
    return Diagnostic.of(RunProblem.INTERRUPTED, next());
  }
}
