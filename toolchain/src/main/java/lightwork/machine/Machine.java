package lightwork.machine;

import static lightwork.machine.GuardedMemory.DATA;
import static lightwork.machine.GuardedMemory.DEVICE;
import static lightwork.machine.GuardedMemory.STOP;
import static lightwork.machine.GuardedMemory.UNSET;

import java.util.Arrays;
import lightwork.cpu.Cpu;
import lightwork.cpu.Event;
import lightwork.cpu.InterruptLines;
import lightwork.cpu.Memory;
import lightwork.cpu.Registers;
import lightwork.cpu.Watcher;
import lightwork.diag.Diagnostic;
import lightwork.image.ProgramImage;
import lightwork.image.Span;
import lightwork.isa.Decoder;
import lightwork.isa.Instruction;
import lightwork.isa.Opcode;
import lightwork.isa.OpcodeMap;
import lightwork.isa.Processor;
import org.jspecify.annotations.Nullable;

/** A CPU with programs in its memory, and guards around it; see docs/reference/lwrun.md. */
public final class Machine {
  /** Why a run came back. */
  public enum Halt {
    /** The count of cycles has reached the limit. */
    LIMIT,
    /** PC is at one of the {@linkplain #stopAt stops}. */
    STOP,
    /** The CPU is in SYNC, which a {@link #step} would go on with. */
    SYNC,
    FAULT
  }

  /** Sees the first write to each byte since the last rewind, and every write to a stop. */
  public interface WriteGuard {
    void check(int address, boolean isStop);
  }

  private static final int BRN = 0x21;

  private final Processor processor;
  private final Cpu cpu;
  private final Registers registers;
  private final GuardedMemory guarded;
  private final Decoder decoder;
  private final SourceMap sources = new SourceMap();
  private final Faults faults;
  private final boolean isStrict;
  private final Observer[] none = new Observer[0];
  private Observer[] attached = none;
  private Observer[] observers = none;
  private @Nullable Devices devices;
  private @Nullable WriteGuard writeGuard;
  private @Nullable Diagnostic fault;
  private boolean isHalted;
  private boolean allowsUnsetReads;
  private long junk;
  private long irqPeriod;
  private long idleCycles;

  /**
   * Makes an empty machine.
   *
   * @param isStrict whether running into data, and reading a byte that is unset, are faults
   */
  public Machine(Processor processor, boolean isStrict) {
    this.processor = processor;
    this.isStrict = isStrict;
    OpcodeMap opcodes = new OpcodeMap(processor);
    cpu = new Cpu(opcodes, new Wiring());
    registers = cpu.registers();
    Memory memory = cpu.memory();
    guarded = new GuardedMemory(memory, isStrict);
    decoder = new Decoder(opcodes, memory::peek);
    faults = new Faults(cpu, processor, sources);
  }

  public Processor processor() {
    return processor;
  }

  public Cpu cpu() {
    return cpu;
  }

  public SourceMap sources() {
    return sources;
  }

  Decoder decoder() {
    return decoder;
  }

  Faults faults() {
    return faults;
  }

  // ---- The loaded state, which is set before any run ----

  /** Loads a program, over whatever is there. */
  public void load(ProgramImage image) {
    image.runs().forEach(guarded::load);
    sources.add(image);
    if (isStrict) {
      Span previous = null;
      for (Span span : image.spans()) {
        if (previous != null && !skips(previous, span)) {
          markData(previous);
        }
        previous = span;
      }
      if (previous != null) {
        markData(previous);
      }
    }
  }

  /** Whether a span is a lone opcode that swallows the code after it, as {@code fcb $8C} does. */
  private boolean skips(Span span, Span next) {
    if (span.size() != 1
        || next.content() != Span.Content.CODE
        || next.address() != span.address() + 1) {
      return false;
    }
    Opcode opcode = decoder.opcode(span.address());
    return peek(span.address()) == BRN || (opcode != null && opcode.isIn(Instruction.IMMEDIATE));
  }

  private void markData(Span span) {
    int size = span.content() == Span.Content.DATA ? Math.min(span.size(), Memory.SIZE) : 0;
    for (int i = 0; i < size; i++) {
      guarded.mark((span.address() + i) & 0xFFFF, DATA);
    }
  }

  /** Makes a run come back before any instruction at an address. */
  public void stopAt(int address) {
    guarded.mark(address, STOP);
  }

  /** Gives an address to the devices in the loaded state. */
  public void attachForGood(int address) {
    guarded.mark(address, DEVICE);
  }

  public void connect(Devices all) {
    devices = all;
  }

  public void guardWrites(WriteGuard guard) {
    writeGuard = guard;
  }

  /** Attaches an observer, and returns it. */
  public <T extends Observer> T observe(T observer) {
    attached = Arrays.copyOf(attached, attached.length + 1);
    attached[attached.length - 1] = observer;
    observers = attached;
    return observer;
  }

  /** While this is on, the observers see nothing. */
  public void muteObservers(boolean on) {
    observers = on ? none : attached;
  }

  /** Until {@link #muteObservers} is called, one observer takes the place of those attached. */
  public void observeInstead(Observer observer) {
    observers = new Observer[] {observer};
  }

  // ---- What lasts until the next rewind ----

  /** Goes back to the loaded state. Unset bytes that may be read take their junk from a number. */
  public void rewind(long junkSeed) {
    guarded.rewind();
    cpu.restart();
    junk = junkSeed;
    fault = null;
    isHalted = false;
    idleCycles = 0;
    allowsUnsetReads = false;
  }

  /** Gives an address to the devices. */
  public void attach(int address) {
    guarded.change(address, DEVICE, 0);
  }

  /** Lets the program read any unset byte. */
  public void allowUnsetReads() {
    allowsUnsetReads = true;
  }

  /** Lets the program read a byte although it is unset, and run it although it is data. */
  public void allow(int address) {
    if (isUnset(address)) {
      guarded.write(address, junkAt(address));
    }
    guarded.change(address, 0, DATA);
  }

  private int junkAt(int address) {
    return (int) ((junk >>> (8 * (address & 7))) ^ ((address >> 3) * 0x9DL)) & 0xFF;
  }

  /** Makes IRQ active once in every so many cycles. */
  public void tickEvery(long cycles) {
    irqPeriod = cycles;
    cpu.lines().set(Event.IRQ, cycles);
  }

  /** Writes a byte, unseen by the devices and guards. */
  public void poke(int address, int value) {
    guarded.write(address & 0xFFFF, value & 0xFF);
  }

  public int peek(int address) {
    return cpu.memory().peek(address);
  }

  public boolean isUnset(int address) {
    return guarded.has(address & 0xFFFF, UNSET);
  }

  public boolean isStop(int address) {
    return guarded.has(address & 0xFFFF, STOP);
  }

  // ---- Running ----

  /** Runs until the count of cycles reaches a limit, or something needs the caller. */
  public Halt run(long cycleLimit) {
    while (!isHalted) {
      if (cpu.cycles() >= cycleLimit) {
        return Halt.LIMIT;
      }
      if (cpu.isInSync()) {
        return Halt.SYNC;
      }
      int cell = cpu.memory().cell(registers.pc());
      boolean isInstruction = cpu.isAtInstruction();
      if (isInstruction && (cell & STOP) != 0) {
        return Halt.STOP;
      } else if (isInstruction && (cell & (UNSET | DATA)) == 0 && observers.length == 0) {
        cpu.run(cycleLimit);
      } else {
        step();
      }
    }
    return Halt.FAULT;
  }

  /** Takes one step, even at a stop. */
  public void step() {
    int pc = registers.pc();
    boolean isInstruction = cpu.isAtInstruction();
    if (isInstruction && guarded.has(pc, UNSET | DATA)) {
      fail(faults.strayed(pc, isUnset(pc)));
      return;
    }
    if (cpu.isWaiting() && cpu.endOfWait() == InterruptLines.NEVER) {
      fail(faults.endlessWait());
      return;
    }
    for (int i = 0; isInstruction && i < observers.length; i++) {
      observers[i].atInstruction(pc);
    }
    long before = cpu.cycles();
    cpu.run(0);
    long cycles = cpu.cycles() - before;
    idleCycles += isInstruction ? 0 : cycles;
    for (Observer observer : observers) {
      observer.stepped(pc, isInstruction, cycles);
    }
  }

  /** The cycles spent on instructions: not in waiting, nor in entering an interrupt's handler. */
  public long workingCycles() {
    return cpu.cycles() - idleCycles;
  }

  /** Halts, and keeps the cause if it is the first. */
  public void fail(Diagnostic cause) {
    fault = isHalted ? fault : cause;
    halt();
  }

  /** Ends the run after the present instruction, as at a fault, until the next rewind. */
  public void halt() {
    isHalted = true;
    cpu.stop();
  }

  /** Fails, as more than so many cycles have been taken. */
  public void failAtLimit(long maxCycles) {
    fail(faults.cycleLimit(maxCycles));
  }

  /** Fails, as the user has asked to stop. */
  public void interrupt() {
    fail(faults.interrupted());
  }

  public @Nullable Diagnostic fault() {
    return fault;
  }

  /** The machine as its CPU sees it. */
  private final class Wiring implements Watcher {
    @Override
    public int read(int address) {
      int value = devices != null && guarded.has(address, DEVICE) ? devices.read(address) : -1;
      if (value >= 0) {
        return value;
      }
      if (isStrict && isUnset(address)) {
        if (!allowsUnsetReads && !isHalted) {
          fail(faults.unsetRead(address));
        }
        return junkAt(address);
      }
      return peek(address);
    }

    @Override
    public void write(int address, int value) {
      if (devices != null && guarded.has(address, DEVICE) && !devices.write(address, value)) {
        return;
      }
      if (writeGuard != null && !isHalted) {
        writeGuard.check(address, guarded.has(address, STOP));
      }
      guarded.write(address, value);
    }

    @Override
    public boolean mayEnter(Event event) {
      if (isUnset(event.vector()) || isUnset(event.vector() + 1)) {
        fail(faults.noHandler(event));
        return false;
      }
      if (event.isInterrupt()) { // No device is there to be told, so entering releases the line.
        boolean ticks = event == Event.IRQ && irqPeriod > 0;
        long next = ticks ? (cpu.cycles() / irqPeriod + 1) * irqPeriod : InterruptLines.NEVER;
        cpu.lines().set(event, next);
      }
      return true;
    }

    @Override
    public void undefinedInstruction() {
      fail(faults.illegal());
    }
  }
}
