package lightwork.machine;

import java.util.ArrayList;
import java.util.List;
import lightwork.cpu.Memory;
import lightwork.cpu.Registers;
import lightwork.isa.Opcode;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Cycles by routine and instruction; see docs/reference/lwrun.md#the-profile. A routine is what a
 * call or an interrupt leads to, and it lasts until S rises above its return address.
 */
public final class Profile implements Observer {
  /** The code that runs from an address, with its instructions and calls. */
  record Routine(int address, List<Cost> costs) {}

  /** What an instruction of a routine has taken, or else its calls of another routine. */
  static final class Cost {
    final int address;
    final Routine routine;
    final @Nullable Routine callee;
    long count;
    long cycles;
    long instructions;

    /** Another cost at the same address. */
    private @Nullable Cost next;

    private Cost(int address, Routine routine, @Nullable Routine callee) {
      this.address = address;
      this.routine = routine;
      this.callee = callee;
    }
  }

  private final Machine machine;
  private final Registers registers;
  private final List<Routine> routines = new ArrayList<>();
  private final @Nullable Routine[] routinesByAddress = new Routine[Memory.SIZE];
  private final @Nullable Cost[] costsByAddress = new Cost[Memory.SIZE];

  // The calls that have not returned. Each has a lower S than the one before.
  private final @Nullable Cost[] calls = new Cost[Memory.SIZE];
  private final char[] stacks = new char[Memory.SIZE];
  private int depth;

  private Routine current;
  private boolean isCall;
  private long totalCycles;
  private long totalInstructions;

  /** Makes a profile whose first routine starts at PC. */
  public Profile(Machine machine) {
    this.machine = machine;
    registers = machine.cpu().registers();
    current = routineAt(registers.pc());
  }

  private Routine routineAt(int address) {
    Routine routine = routinesByAddress[address];
    if (routine == null) {
      routine = new Routine(address, new ArrayList<>());
      routinesByAddress[address] = routine;
      routines.add(routine);
    }
    return routine;
  }

  @SuppressWarnings("ReferenceEquality") // There is one object for each routine.
  private Cost costAt(int address, @Nullable Routine callee) {
    Cost cost = costsByAddress[address];
    while (cost != null && (cost.routine != current || cost.callee != callee)) {
      cost = cost.next;
    }
    if (cost == null) {
      cost = new Cost(address, current, callee);
      cost.next = costsByAddress[address];
      costsByAddress[address] = cost;
      current.costs().add(cost);
    }
    return cost;
  }

  @Override
  public void atInstruction(int address) {
    Opcode opcode = machine.decoder().opcode(address);
    isCall = opcode == null || opcode.isCall();
  }

  @Override
  public void stepped(int address, boolean wasInstruction, long cycles) {
    if (wasInstruction && cycles == 0) {
      return; // SYNC, which has not ended
    }
    Cost cost = costAt(address, null);
    int instructions = wasInstruction ? 1 : 0;
    cost.cycles += cycles;
    cost.instructions += instructions;
    totalCycles += cycles;
    totalInstructions += instructions;
    boolean enters = wasInstruction ? isCall : registers.pc() != address;
    leave(enters ? registers.s() + 1 : registers.s());
    if (enters) {
      enter(address);
    }
  }

  private void enter(int address) {
    Routine callee = routineAt(registers.pc());
    Cost call = costAt(address, callee);
    call.count++;
    call.cycles -= totalCycles;
    call.instructions -= totalInstructions;
    calls[depth] = call;
    stacks[depth++] = (char) registers.s();
    current = callee;
  }

  /** Ends the calls whose return addresses lie below a stack pointer. */
  private void leave(int stack) {
    while (depth > 0 && stacks[depth - 1] < stack) {
      Cost call = calls[--depth];
      if (call != null) {
        call.cycles += totalCycles;
        call.instructions += totalInstructions;
        current = call.routine;
      }
    }
  }

  /** Ends the profile, and gives it in callgrind's format. */
  public Bytes finish(String program) {
    leave(Memory.SIZE);
    return new CallgrindFile(machine.sources(), program)
        .write(routines, totalCycles, totalInstructions);
  }
}
