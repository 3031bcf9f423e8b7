package lightwork.machine;

import java.util.function.BooleanSupplier;
import lightwork.cpu.Cpu;
import lightwork.cpu.Registers;
import lightwork.diag.Diagnostic;

/** Runs the code at PC as if it had been called, with its return address at S. */
public final class Subroutine {
  /** How a run ended. */
  public enum Ending {
    RETURNED,
    SYNC,
    FAULT
  }

  /** The stack pointer at the start of a program. */
  public static final int STACK = 0xFE00;

  /** The return address. It lies among the devices of real machines, where no code is. */
  public static final int RETURN = 0xFF8D;

  /** The caller hears from a run after so many cycles, about a hundredth of a second. */
  public static final long SLICE = 1 << 22;

  private final Machine machine;
  private final Cpu cpu;
  private final Registers registers;

  public Subroutine(Machine machine) {
    this.machine = machine;
    cpu = machine.cpu();
    registers = cpu.registers();
    machine.stopAt(RETURN);
  }

  /** Writes the return address at S. */
  public void leaveReturnAddress() {
    machine.poke(registers.s(), RETURN >> 8);
    machine.poke(registers.s() + 1, RETURN);
  }

  /**
   * Runs to the end, or to a fault.
   *
   * @param maxCycles the most that it may take
   * @param isInterrupted is asked now and then
   */
  public Ending run(long maxCycles, BooleanSupplier isInterrupted) {
    int stack = (registers.s() + 2) & 0xFFFF;
    long lastCycle = cpu.cycles() + maxCycles;
    long nextLook = cpu.cycles() + SLICE;
    while (true) {
      Machine.Halt halt = machine.run(Math.min(nextLook, lastCycle + 1));
      if (halt == Machine.Halt.FAULT) {
        return Ending.FAULT;
      } else if (halt == Machine.Halt.SYNC) {
        return Ending.SYNC;
      } else if (halt == Machine.Halt.STOP) {
        if (registers.s() == stack) {
          return Ending.RETURNED;
        }
        stepAtReturn(stack);
      } else if (cpu.cycles() > lastCycle) {
        machine.failAtLimit(maxCycles);
      } else if (isInterrupted.getAsBoolean()) {
        machine.interrupt();
      } else {
        nextLook = cpu.cycles() + SLICE;
      }
    }
  }

  private void stepAtReturn(int stack) {
    if (machine.isUnset(RETURN)) {
      machine.fail(machine.faults().unevenReturn(stack));
    } else {
      machine.step();
    }
  }

  /** A fault, with the registers and the last instructions as notes. */
  public Diagnostic explain(Diagnostic fault) {
    StateWriter state = new StateWriter(machine);
    Diagnostic explained = fault.note(state.registers());
    if (cpu.instructions() > 0) {
      explained = explained.note("after " + cpu.cycles() + " cycles, the last instructions were:");
    }
    for (String line : state.lastInstructions()) {
      explained = explained.note("  " + line);
    }
    return explained;
  }
}
