package lightwork.api;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import lightwork.cpu.CpuRegister;
import lightwork.cpu.Registers;
import lightwork.diag.Note;
import lightwork.image.ImageSymbol;
import lightwork.image.ProgramImage;
import lightwork.isa.Processor;
import lightwork.machine.ConsolePort;
import lightwork.machine.Devices;
import lightwork.machine.Subroutine;
import lightwork.testing.FreeMemory;
import lightwork.text.Bytes;
import lightwork.text.Utf8;

/**
 * A 6809 or 6309 with a program in its 64K, for calling routines from a test. It has the guards of
 * lwtest, and is for one thread.
 *
 * <pre>{@code
 * Machine machine = Machine.load(assembly, Machine.Cpu.MC6809);
 * machine.set(Register.A, 7).set(Register.B, 6).call("mul8");
 * assertEquals(42, machine.get(Register.D));
 * }</pre>
 */
public final class Machine {
  /** The processors. */
  public enum Cpu {
    MC6809,
    HD6309
  }

  /** The registers. Those from {@code E} on are the 6309's. */
  public enum Register {
    A,
    B,
    D,
    X,
    Y,
    U,
    S,
    DP,
    CC,
    E,
    F,
    W,
    Q,
    V,
    MD
  }

  /** The flags of CC. */
  public enum Flag {
    C,
    V,
    Z,
    N,
    I,
    H,
    F,
    E
  }

  /** A call that went wrong. The message has the place, the registers and the last instructions. */
  public static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Fault(String message) {
      super(message);
    }
  }

  private static final long JUNK = 0xA7C3_5D19_B2E6_4F8BL;

  private final lightwork.machine.Machine machine;
  private final Registers registers;
  private final Subroutine subroutine;
  private final Map<String, Integer> symbols = new HashMap<>();
  private final Bytes written = new Bytes();
  private final ConsolePort console = new ConsolePort(input -> 0, written::add, false);
  private final int stack;
  private long maxCycles = 100_000_000;
  private boolean allowsUnsetReads;

  private Machine(ProgramImage image, Cpu cpu) {
    FreeMemory.Gap room = new FreeMemory(image).stack();
    stack = room == null ? Subroutine.STACK : room.end();
    Processor processor = cpu == Cpu.HD6309 ? Processor.HD6309 : Processor.MC6809;
    machine = new lightwork.machine.Machine(processor, true);
    registers = machine.cpu().registers();
    machine.load(image);
    machine.attachForGood(Devices.CONSOLE);
    machine.connect(console);
    subroutine = new Subroutine(machine);
    for (ImageSymbol symbol : image.symbols()) {
      if (symbol.isGlobal()) {
        symbols.put(Utf8.toUnicode(symbol.name()), symbol.value());
      }
    }
    reset();
  }

  /**
   * Loads what the assembler made.
   *
   * @throws IllegalArgumentException if its format has sections, which only a linker can place
   */
  public static Machine load(Assembly assembly, Cpu cpu) {
    return new Machine(assembly.image(), cpu);
  }

  /** Loads a linked program, as it is stored. Its exports are the symbols that can be named. */
  public static Machine load(Program program, Cpu cpu) {
    return new Machine(program.image(), cpu);
  }

  /**
   * Goes back to the freshly loaded program, with DP 0, a stack in free memory, and junk in the
   * other registers. That costs only as much as was written since.
   */
  public Machine reset() {
    machine.rewind(JUNK);
    registers.start(0, stack, JUNK, ~JUNK);
    console.flush();
    written.truncate(0);
    return this;
  }

  /** Sets how many cycles one call may take; at first, 100 million. */
  public Machine maxCycles(long cycles) {
    maxCycles = Math.min(cycles, Long.MAX_VALUE / 4);
    return this;
  }

  /** Lets calls read bytes that nothing has loaded or written. They hold junk. */
  public Machine allowUnsetReads() {
    allowsUnsetReads = true;
    return this;
  }

  /**
   * Returns the value of a global symbol.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public int symbol(String name) {
    Integer value = symbols.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the program has no global symbol " + name);
    }
    return value;
  }

  /** Returns the value of a register, which is unsigned but for that of Q. */
  public int get(Register register) {
    return registers.get(own(register));
  }

  /** Returns whether a flag is set. */
  public boolean get(Flag flag) {
    return (get(Register.CC) & bit(flag)) != 0;
  }

  /** Gives a register as many low bits of a value as it holds. */
  public Machine set(Register register, int value) {
    registers.set(own(register), value);
    return this;
  }

  /** Sets or clears a flag. */
  public Machine set(Flag flag, boolean value) {
    return set(Register.CC, (get(Register.CC) & ~bit(flag)) | (value ? bit(flag) : 0));
  }

  private CpuRegister own(Register register) {
    CpuRegister own = CpuRegister.valueOf(register.name());
    if (own.is6309Only() && machine.processor() != Processor.HD6309) {
      throw new IllegalArgumentException("only the 6309 has the register " + register);
    }
    return own;
  }

  private static int bit(Flag flag) {
    return 1 << Registers.FLAG_LETTERS.indexOf(flag.name().toLowerCase(Locale.ROOT));
  }

  /**
   * Returns some bytes of memory.
   *
   * @throws Fault if nothing has loaded or written one of them
   */
  public byte[] read(int address, int count) {
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      if (machine.isUnset(address + i)) {
        String place = machine.sources().describe((address + i) & 0xFFFF);
        throw new Fault("nothing has loaded or written " + Utf8.toUnicode(place));
      }
      bytes[i] = (byte) machine.peek(address + i);
    }
    return bytes;
  }

  /** Writes bytes to memory. */
  public Machine write(int address, byte... bytes) {
    for (int i = 0; i < bytes.length; i++) {
      machine.poke(address + i, bytes[i]);
    }
    return this;
  }

  /** Pushes a word on S, as a C compiler does with an argument. */
  public Machine push(int word) {
    set(Register.S, get(Register.S) - 2);
    return write(get(Register.S), (byte) (word >> 8), (byte) word);
  }

  /** Calls the routine that a symbol names, as {@link #call(int)} does. */
  public long call(String name) {
    return call(symbol(name));
  }

  /**
   * Calls a routine as JSR does, and returns the cycles that it took, with its RTS.
   *
   * @throws Fault if it does not return with S where it was; the machine must then be {@linkplain
   *     #reset reset}
   */
  public long call(int address) {
    if (allowsUnsetReads) {
      machine.allowUnsetReads();
    }
    push(Subroutine.RETURN);
    registers.jump(address);
    long start = machine.cpu().cycles();
    if (subroutine.run(maxCycles, Thread.currentThread()::isInterrupted)
        == Subroutine.Ending.SYNC) {
      machine.step(); // No interrupt ever comes, so this is a fault.
    }
    lightwork.diag.Diagnostic fault = machine.fault();
    if (fault != null) {
      String notes =
          subroutine.explain(fault).notes().stream()
              .map(Note::text)
              .collect(Collectors.joining("\n  "));
      throw new Fault(Utf8.toUnicode(fault.message() + "\n  " + notes));
    }
    return machine.cpu().cycles() - start;
  }

  /** Returns what was written to the console at $FF00 since the last reset, with CR as LF. */
  public String console() {
    console.flush();
    return Utf8.toUnicode(written.toString());
  }
}
