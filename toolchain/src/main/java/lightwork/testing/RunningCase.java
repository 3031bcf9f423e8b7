package lightwork.testing;

import java.util.ArrayList;
import java.util.List;
import lightwork.cpu.Memory;
import lightwork.cpu.Registers;
import lightwork.diag.Diagnostic;
import lightwork.diag.Note;
import lightwork.diag.RunProblem;
import lightwork.machine.Devices;
import lightwork.machine.Machine;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** The state of the case being run, as directives see it. One object serves a whole file. */
final class RunningCase {
  final Machine machine;
  final Registers registers;

  /** What each register had at the start, or was last given. */
  final Registers kept = new Registers();

  final TestDevices devices = new TestDevices(this);

  /** The cycles that the test file's own instructions took. */
  long ownCycles;

  /** The registers that the report of a failed check names. */
  final List<Reading.RegisterBits> suspects = new ArrayList<>();

  boolean hasChecked;
  boolean hasEnded;

  private int[] variables = new int[0];
  private @Nullable List<String> failure;

  RunningCase(Machine machine) {
    this.machine = machine;
    registers = machine.cpu().registers();
    machine.connect(devices);
    machine.attachForGood(Devices.CONSOLE);
  }

  /** Starts from the loaded program, with two numbers for the junk. */
  void start(int address, int stack, int[] values, long junk, long moreJunk) {
    machine.rewind(junk);
    registers.start(address, stack, junk, moreJunk);
    kept.start(address, stack, junk, moreJunk);
    devices.reset();
    variables = values;
    ownCycles = 0;
    hasChecked = false;
    hasEnded = false;
    failure = null;
  }

  int variable(int index) {
    return variables[index];
  }

  long programCycles() {
    return machine.workingCycles() - ownCycles;
  }

  /** The value of an expression that counts bytes. */
  int count(Formula expression) {
    int count = expression.value(this);
    if (count < 0 || count > Memory.SIZE) {
      fail(count + " is no count of bytes");
      return 0;
    }
    return count;
  }

  int load(int address) {
    if (machine.isUnset(address) && failure == null) {
      fail("nothing has loaded or written " + machine.sources().describe(address & 0xFFFF));
    }
    return machine.peek(address);
  }

  void store(int address, int value) {
    if (machine.isStop(address)) {
      fail(machine.sources().describe(address & 0xFFFF) + " holds the test file's own code");
    } else {
      machine.poke(address, value);
    }
  }

  /** The value of a term, for a report; null if reading it would fail the case. */
  @Nullable Integer tryToRead(Reading term) {
    List<String> earlier = failure;
    failure = null;
    int value = term.value(this);
    boolean isSound = failure == null;
    failure = earlier;
    return isSound ? value : null;
  }

  String latestInstruction() {
    return machine.sources().describe(machine.cpu().current());
  }

  void end() {
    hasEnded = true;
    int lost = (short) (kept.s() - registers.s());
    if (lost != 0) {
      String now = "S is " + Text.dollarHex(registers.s(), 4);
      String more = lost > 0 ? " more pushed than pulled" : " more pulled than pushed";
      String bytes = Text.count(Math.abs(lost), "byte");
      fail(
          "the stack is uneven: "
              + now
              + ", not "
              + Text.dollarHex(kept.s(), 4)
              + ", with "
              + bytes
              + more);
    } else if (!hasChecked) {
      fail("it checked nothing: no EXPECT or KEEPS was reached");
    }
  }

  void fail(String reason) {
    fail(List.of(reason));
  }

  /** The first failure is kept. */
  void fail(List<String> reasons) {
    failure = failure == null ? reasons : failure;
    machine.halt();
  }

  boolean hasFailed() {
    return failure != null || machine.fault() != null;
  }

  /** Why it failed, in lines. */
  List<String> reasons() {
    Diagnostic fault = machine.fault();
    if (failure != null || fault == null) {
      return failure == null ? List.of() : failure;
    }
    Diagnostic advised =
        fault.kind() == RunProblem.UNSET_READ
            ? fault.help("GIVEN sets memory, and ALLOW lets junk be read")
            : fault.kind() == RunProblem.CYCLE_LIMIT
                ? fault.help("if it would end, raise the limit with --max-cycles")
                : fault;
    List<String> lines = new ArrayList<>(List.of(advised.message()));
    for (Note note : advised.notes()) {
      lines.add((note.isHelp() ? "help: " : "") + note.text());
    }
    return lines;
  }
}
