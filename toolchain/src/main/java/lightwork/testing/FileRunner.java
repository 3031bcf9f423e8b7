package lightwork.testing;

import java.util.ArrayList;
import java.util.List;
import lightwork.cpu.Cpu;
import lightwork.cpu.Memory;
import lightwork.cpu.Registers;
import lightwork.expr.Value;
import lightwork.image.ProgramImage;
import lightwork.image.SourceLine;
import lightwork.image.Span;
import lightwork.machine.Machine;
import lightwork.machine.StateWriter;
import lightwork.machine.Subroutine;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Runs the tests of one file, on a machine that holds it and the program. */
final class FileRunner {
  /** Up to so many cases, each runs again with every bit of junk turned over. */
  private static final int MOST_RUN_TWICE = 1 << 12;

  /** How near to S a write must be to count as a push. */
  private static final int LONGEST_PUSH = 16;

  /** What starting a case counts for, in cycles, between two looks at the listener. */
  private static final int COST_OF_A_CASE = 64;

  /** Makes more junk of some. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final TestFile file;
  private final TestSettings settings;
  private final TestPlan.Listener listener;
  private final Machine machine;
  private final Cpu cpu;
  private final Registers registers;
  private final RunningCase run;
  private final @Nullable Checkpoint[] checkpoints = new Checkpoint[Memory.SIZE];
  private int testIndex;

  /** The latest line of the test file that the case got to. */
  private int latestAddress;

  private long cyclesToNextLook = Subroutine.SLICE;

  FileRunner(
      TestFile file, ProgramImage program, TestSettings settings, TestPlan.Listener listener) {
    this.file = file;
    this.settings = settings;
    this.listener = listener;
    machine = new Machine(settings.processor(), true);
    cpu = machine.cpu();
    registers = cpu.registers();
    machine.load(program);
    machine.load(file.image());
    for (Span span : file.image().spans()) {
      for (int i = 0; span.content() == Span.Content.CODE && i < span.size(); i++) {
        machine.stopAt((span.address() + i) & 0xFFFF);
      }
    }
    for (Checkpoint checkpoint : file.checkpoints()) {
      int address = checkpoint.address.getAsInt() & 0xFFFF;
      checkpoints[address] = checkpoint;
      machine.stopAt(address);
    }
    run = new RunningCase(machine);
    machine.guardWrites(this::checkWrite);
  }

  Machine machine() {
    return machine;
  }

  private void checkWrite(int address, boolean isStop) {
    if (isStop) {
      boolean isOwnDoing = machine.isStop(cpu.current()) && checkpoints[address] == null;
      if (file.isInFreeMemory(address) && !isOwnDoing) {
        String place = machine.sources().describe(address);
        run.fail(
            List.of(
                run.latestInstruction() + " wrote over the test's code at " + place,
                "help: if the program uses that memory, reserve it with ORG and RMB in the test file"));
      }
    } else if (address == file.stackLimit() && Math.abs(registers.s() - address) <= LONGEST_PUSH) {
      String room = Text.count(file.stack() - address, "byte");
      run.fail("the stack overflowed its " + room + " at " + run.latestInstruction());
    }
  }

  TestResult run(int index) {
    testIndex = index;
    UnitTest test = file.tests().get(index);
    long start = listener.millis();
    CaseSpace cases = new CaseSpace(test.ranges(), settings.samples(), settings.seed());
    int[] recorded = recordedAddresses(test);
    long least = Long.MAX_VALUE;
    long most = 0;
    while (cases.next()) {
      for (int turn = 0; turn < (cases.count() <= MOST_RUN_TWICE ? 2 : 1); turn++) {
        machine.muteObservers(turn > 0);
        runCase(test, cases, recorded, -turn);
        if (run.hasFailed()) {
          List<String> causes = findCauses(test, cases, recorded, turn);
          return failure(test, cases, causes, listener.millis() - start);
        }
        least = Math.min(least, run.programCycles());
        most = Math.max(most, run.programCycles());
      }
    }
    String cycles = least == most ? Text.count(most, "cycle") : least + " to " + most + " cycles";
    String summary = test.ranges().isEmpty() ? cycles : count(cases) + ", " + cycles;
    return result(test, true, summary, List.of(), listener.millis() - start);
  }

  private int[] recordedAddresses(UnitTest test) {
    List<Value> all = new ArrayList<>(file.recorded());
    all.addAll(test.recorded());
    int[] addresses = new int[all.size()];
    for (int i = 0; i < addresses.length; i++) {
      addresses[i] = Expressions.fixed(all.get(i));
    }
    return addresses;
  }

  private String count(CaseSpace cases) {
    return Text.count(cases.count(), "case") + sampling(cases);
  }

  private String sampling(CaseSpace cases) {
    return cases.isSampled() ? " sampled with seed " + settings.seed() : "";
  }

  private void runCase(UnitTest test, CaseSpace cases, int[] recorded, long turnedBits) {
    latestAddress = test.address().getAsInt() & 0xFFFF;
    long junk = cases.junk();
    run.start(
        latestAddress,
        file.stack(),
        cases.values,
        junk ^ turnedBits,
        ((junk * SPREAD) >> 24) ^ turnedBits);
    for (int address : recorded) {
      run.devices.record(address);
    }
    if (settings.allowsUnset()) {
      machine.allowUnsetReads();
    }
    long nextLook = cyclesToNextLook;
    while (!run.hasEnded) {
      Machine.Halt halt = machine.run(Math.min(nextLook, settings.maxCycles() + 1));
      if (halt == Machine.Halt.STOP) {
        runOwnLines();
      } else if (halt == Machine.Halt.FAULT) {
        return;
      } else if (halt == Machine.Halt.SYNC) {
        machine.step();
      } else if (cpu.cycles() > settings.maxCycles()) {
        machine.failAtLimit(settings.maxCycles());
      } else {
        nextLook = cpu.cycles() + Subroutine.SLICE;
        if (!listener.goesOn(test.name(), cases.index(), cases.count())) {
          machine.interrupt();
        }
      }
    }
    cyclesToNextLook = nextLook - cpu.cycles() - COST_OF_A_CASE;
  }

  /** Goes through the directives at PC, and any instruction of the test file after them. */
  private void runOwnLines() {
    int address = registers.pc();
    for (Checkpoint next = checkpoints[address]; next != null; next = checkpoints[address]) {
      perform(next, address);
      if (run.hasFailed() || run.hasEnded) {
        return;
      }
      address = (address + 1) & 0xFFFF;
      registers.jump(address);
      if (!cpu.isAtInstruction()) {
        return;
      }
    }
    if (machine.isStop(address)) {
      latestAddress = address;
      long before = cpu.cycles();
      machine.step();
      run.ownCycles += cpu.cycles() - before;
    }
  }

  private void perform(Checkpoint checkpoint, int address) {
    if (checkpoint.test != testIndex && checkpoint.test >= 0) {
      run.fail("ran into another test at " + machine.sources().describe(address));
      return;
    }
    latestAddress = address;
    checkpoint.wasReached = true;
    run.hasChecked |= checkpoint.isCheck;
    for (Checkpoint.Action action : checkpoint.actions) {
      action.perform(run);
    }
  }

  /** Runs a failed case once more if that can show more. It ends just as before. */
  private List<String> findCauses(UnitTest test, CaseSpace cases, int[] recorded, int turn) {
    List<String> causes = new ArrayList<>();
    if (!run.suspects.isEmpty()) {
      LastChanges changes = new LastChanges(run, new ArrayList<>(run.suspects));
      machine.observeInstead(changes);
      runCase(test, cases, recorded, -turn);
      run.suspects.clear();
      causes.addAll(changes.report());
    }
    if (turn > 0) {
      causes.add("it passed with other junk at the start, so something is used before it is set");
    }
    return causes;
  }

  private TestResult failure(UnitTest test, CaseSpace cases, List<String> causes, long millis) {
    List<String> details = new ArrayList<>(run.reasons());
    Checkpoint checkpoint = checkpoints[latestAddress];
    boolean isAtCheckpoint =
        checkpoint != null && registers.pc() == latestAddress && machine.fault() == null;
    String what =
        checkpoint != null && isAtCheckpoint && !run.hasEnded
            ? checkpoint.source.text().trim()
            : details.remove(0);
    if (!test.ranges().isEmpty()) {
      details.add(0, "with " + values(test, cases));
    }
    SourceLine line = machine.sources().lineAt(latestAddress);
    SourceLine call = line == null ? null : line.call();
    if (call != null) {
      details.add(0, "in the macro called at " + call.file() + ":" + call.number());
    }
    details.addAll(causes);
    StateWriter state = new StateWriter(machine);
    details.add(state.registers());
    details.addAll(state.lastInstructions());
    String place = line == null ? file.path() : line.file() + ":" + line.number();
    return result(test, false, place + ": " + what, details, millis);
  }

  private String values(UnitTest test, CaseSpace cases) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cases.values.length; i++) {
      text.append(i == 0 ? "" : ", ").append(test.ranges().get(i).name());
      text.append('=').append(cases.values[i]);
    }
    return text + " (case " + (cases.index() + 1) + " of " + cases.count() + sampling(cases) + ")";
  }

  private TestResult result(
      UnitTest test, boolean hasPassed, String summary, List<String> details, long millis) {
    return new TestResult(
        test.name(), file.path(), test.source().location(), hasPassed, summary, details, millis);
  }
}
