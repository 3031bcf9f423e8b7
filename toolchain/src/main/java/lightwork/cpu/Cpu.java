package lightwork.cpu;

import lightwork.isa.OpcodeMap;
import lightwork.isa.Processor;
import org.jspecify.annotations.Nullable;

/**
 * A 6809 or 6309 on its memory; see docs/reference/cpu.md. The classes that carry out instructions
 * are given the registers and the memory as arguments, so that natively both stay in registers of
 * the real processor.
 */
public final class Cpu {
  /** How many of the latest instructions have their addresses kept. */
  public static final int HISTORY = 8;

  final boolean is6309;
  long cycles;

  private final Registers registers = new Registers();
  private final InterruptLines lines = new InterruptLines();
  private final Memory memory;
  private final Watcher watcher;
  private final DecodedCode emulation;
  private final DecodedCode nativeMode;
  private long instructions;
  private long limit;

  /** The address of the instruction being carried out, or else of the latest. */
  private int current;

  // The addresses of the latest instructions, four in each, with the newest in the low bits.
  private long newer;
  private long older;

  private boolean inSync;
  private boolean inCwai;

  public Cpu(OpcodeMap opcodes, Watcher watcher) {
    this.watcher = watcher;
    memory = new Memory(watcher);
    is6309 = opcodes.processor() == Processor.HD6309;
    emulation = new DecodedCode(opcodes, false, memory);
    nativeMode = is6309 ? new DecodedCode(opcodes, true, memory) : emulation;
    memory.serve(emulation, nativeMode);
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

  /** The address of the instruction being carried out, or else of the latest. */
  public int current() {
    return current;
  }

  /**
   * Between runs, the address of the latest instruction for 0, of the one before for 1, and so on.
   */
  public int recent(int age) {
    return (int) ((age < 4 ? newer : older) >>> (16 * (age & 3))) & 0xFFFF;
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
   * Takes one step. If that is an instruction, it may go on with more, but not once the count of
   * cycles has reached a limit, an interrupt is due, it is stopped, or PC has {@link
   * Memory#WATCH_RUN}. So a limit of 0 gives a single step.
   */
  public void run(long cycleLimit) {
    if (isAtInstruction()) {
      limit = Math.min(cycleLimit, lines.firstUnmasked(registers.control));
      runInstructions(registers, memory, code());
    } else {
      waitOrInterrupt();
    }
  }

  private DecodedCode code() {
    return registers.isNative() ? nativeMode : emulation;
  }

  /** Ends the run after the present instruction. */
  public void stop() {
    limit = 0;
  }

  private void runInstructions(Registers r, Memory m, DecodedCode code) {
    @Nullable Step[] ready = code.ready;
    long lastFour = newer;
    long fourBefore = older;
    long count = instructions;
    int address = r.pc;
    Step step = code.at(address);
    do {
      current = address;
      fourBefore = fourBefore << 16 | lastFour >>> 48;
      lastFour = lastFour << 16 | address;
      count++;
      cycles += step.cycles;
      r.pc = step.next;
      CommonInstructions.execute(this, r, m, step.operation, Addressing.of(step, r, m));
      address = r.pc;
      step = ready[address];
    } while (step != null && cycles < limit);
    newer = lastFour;
    older = fourBefore;
    instructions = count;
  }

  /** The code of the instruction being carried out, in the {@link OpcodeMap}. */
  int currentCode() {
    return emulation.codeAt(current);
  }

  void illegalInstruction() {
    if (is6309) {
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
      cycles = Math.max(cycles + (inSync ? code().cyclesOfSync() : 0), endOfWait());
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
    return lines.first() <= cycles && lines.firstUnmasked(registers.control) <= cycles;
  }

  /** Sets CC where that may unmask a line. */
  void setCc(int value) {
    registers.setCc(value);
    limit = Math.min(limit, lines.firstUnmasked(value));
  }

  void setMode(int value) {
    int writable = Registers.NATIVE | Registers.FULL_FIRQ;
    registers.md = (registers.md & ~writable) | (value & writable);
    stop(); // The next run takes the times of the new mode.
  }

  /** Its time counts when the wait ends, so that a run which ends here leaves it out. */
  void synchronize() {
    cycles -= code().cyclesOfSync();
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
