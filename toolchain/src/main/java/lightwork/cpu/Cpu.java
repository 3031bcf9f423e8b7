package lightwork.cpu;

import lightwork.isa.OpcodeMap;
import lightwork.isa.Processor;

/**
 * A 6809 or 6309 on its memory; see docs/reference/cpu.md. The classes that carry out instructions
 * are given the registers and the memory as arguments, so that natively both stay in registers of
 * the real processor.
 */
public final class Cpu {
  /** How many of the latest instructions have their addresses kept. It is a power of two. */
  public static final int HISTORY = 16;

  private static final int SYNC = 0x13;

  final boolean is6309;
  Timing timing;
  long cycles;

  private final Registers registers = new Registers();
  private final InterruptLines lines = new InterruptLines();
  private final char[] history = new char[HISTORY];
  private final Memory memory;
  private final Watcher watcher;
  private final Timing emulation;
  private final Timing nativeMode;
  private long instructions;
  private long limit;
  private boolean inSync;
  private boolean inCwai;

  public Cpu(OpcodeMap opcodes, Watcher watcher) {
    this.watcher = watcher;
    memory = new Memory(watcher);
    is6309 = opcodes.processor() == Processor.HD6309;
    emulation = new Timing(opcodes, false);
    nativeMode = is6309 ? new Timing(opcodes, true) : emulation;
    timing = emulation;
  }

  public Registers registers() {
    return registers;
  }

  public Memory memory() {
    return memory;
  }

  public InterruptLines lines() {
    return lines;
  }

  public long cycles() {
    return cycles;
  }

  /** The number of instructions that were started. */
  public long instructions() {
    return instructions;
  }

  /** The address of the latest instruction for 0, of the one before for 1, and so on. */
  public int recent(int age) {
    return history[(int) (instructions - 1 - age) & (HISTORY - 1)];
  }

  /** Sets the counts to 0, ends any wait, and releases the lines. */
  public void restart() {
    cycles = 0;
    instructions = 0;
    inSync = false;
    inCwai = false;
    lines.releaseAll();
  }

  /** Whether it has carried out SYNC, and no line has ended that yet. */
  public boolean isInSync() {
    return inSync;
  }

  /** Whether it is in SYNC or CWAI. */
  public boolean isWaiting() {
    return inSync || inCwai;
  }

  /** The cycle at which its wait ends, or {@link InterruptLines#NEVER}. */
  public long endOfWait() {
    return inSync ? lines.first() : lines.firstUnmasked(registers.control);
  }

  /** Whether the next step is an instruction, and no wait or entry to a handler. */
  public boolean isAtInstruction() {
    return !isWaiting() && !isInterruptDue();
  }

  /**
   * Takes one step. If that is an instruction, it goes on with more until the count of cycles
   * reaches a limit, an interrupt is due, it is stopped, or PC has {@link Memory#WATCH_RUN}. So a
   * limit of 0 gives a single step.
   */
  public void run(long cycleLimit) {
    timing = registers.isNative() ? nativeMode : emulation;
    if (isAtInstruction()) {
      limit = Math.min(cycleLimit, lines.firstUnmasked(registers.control));
      runInstructions(registers, memory);
    } else {
      waitOrInterrupt();
    }
  }

  /** Ends the run after the present instruction. */
  public void stop() {
    limit = 0;
  }

  private void runInstructions(Registers r, Memory m) {
    int address = r.pc;
    int cell = m.cell(address);
    do {
      history[(int) instructions++ & (HISTORY - 1)] = (char) address;
      r.pc = (address + 1) & 0xFFFF;
      int opcode = cell & 0xFF;
      int time = timing.common[opcode];
      if (time == 0) {
        executeOther(r, m, opcode);
      } else {
        cycles += time;
        CommonInstructions.execute(this, r, m, opcode);
      }
      address = r.pc;
      cell = m.cell(address);
    } while (cycles < limit && (cell & Memory.WATCH_RUN) == 0);
  }

  private void executeOther(Registers r, Memory m, int opcode) {
    boolean hasPrefix = OpcodeMap.isPrefix(opcode);
    int code = hasPrefix ? OpcodeMap.prefixed(opcode, Addressing.fetch(r, m)) : opcode;
    int time = timing.opcodes[code];
    if (time == 0) {
      illegal(hasPrefix ? 1 : 0);
    } else {
      cycles += time;
      ExtraInstructions.execute(this, r, m, code);
    }
  }

  /** Makes a trap of the present instruction, in place of its own time. */
  void illegalPostbyte() {
    int start = recent(0);
    int first = memory.peek(start);
    int code =
        OpcodeMap.isPrefix(first) ? OpcodeMap.prefixed(first, memory.peek(start + 1)) : first;
    cycles -= timing.opcodes[code];
    illegal((registers.pc - start - 1) & 0xFFFF);
  }

  /** Meets an illegal instruction, of which so many bytes were read after the first. */
  private void illegal(int moreBytes) {
    if (is6309) {
      cycles += (registers.isNative() ? 22 : 20) + moreBytes;
      trap(Event.ILLEGAL_INSTRUCTION);
    } else {
      stop();
      watcher.undefinedInstruction();
    }
  }

  /** Enters the handler of an event that an instruction causes. */
  void trap(Event event) {
    if (!watcher.mayEnter(event)) {
      stop();
      return;
    }
    registers.md |= event == Event.ILLEGAL_INSTRUCTION ? Registers.ILLEGAL_TRAP : 0;
    registers.md |= event == Event.DIVISION_BY_ZERO ? Registers.DIVISION_TRAP : 0;
    Stacks.pushFullFrame(registers, memory);
    goThroughVector(event);
  }

  private void goThroughVector(Event event) {
    registers.control |= event.masks();
    registers.pc = memory.readWord(event.vector());
  }

  private void waitOrInterrupt() {
    if (isWaiting()) {
      if (endOfWait() == InterruptLines.NEVER) {
        return;
      }
      cycles = Math.max(cycles + (inSync ? timing.common[SYNC] : 0), endOfWait());
      inSync = false;
    }
    Event event = lines.due(cycles, registers.control);
    if (event == null || !watcher.mayEnter(event)) {
      return;
    }
    if (event == Event.NMI) {
      lines.set(event, InterruptLines.NEVER); // It is an edge; the others are levels.
    }
    if (inCwai) {
      inCwai = false;
    } else if (event == Event.FIRQ && (registers.md & Registers.FULL_FIRQ) == 0) {
      registers.control &= ~Registers.E;
      registers.s = Stacks.push(registers, memory, registers.s, Stacks.PC | Stacks.CC, 0);
      cycles += 10;
    } else {
      Stacks.pushFullFrame(registers, memory);
      cycles += registers.isNative() ? 21 : 19;
    }
    goThroughVector(event);
  }

  boolean isInterruptDue() {
    return lines.firstUnmasked(registers.control) <= cycles;
  }

  /** Sets CC where that may unmask a line. */
  void setCc(int value) {
    registers.setCc(value);
    limit = Math.min(limit, lines.firstUnmasked(value));
  }

  void setMode(int value) {
    int writable = Registers.NATIVE | Registers.FULL_FIRQ;
    registers.md = (registers.md & ~writable) | (value & writable);
    timing = registers.isNative() ? nativeMode : emulation;
  }

  /** Its time counts when the wait ends, so that a run which ends here leaves it out. */
  void synchronize() {
    cycles -= timing.common[SYNC];
    inSync = true;
    stop();
  }

  void clearAndWait(int mask) {
    registers.setCc(registers.cc() & mask);
    Stacks.pushFullFrame(registers, memory);
    inCwai = true;
    stop();
  }
}
