package lightwork.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lightwork.machine.Observer;

/** Finds the instruction that last changed each of some registers, while a case runs again. */
final class LastChanges implements Observer {
  private final RunningCase run;
  private final List<Reading.RegisterBits> registers;
  private final int[] before;
  private final int[] changedAt;

  LastChanges(RunningCase run, List<Reading.RegisterBits> registers) {
    this.run = run;
    this.registers = registers;
    before = new int[registers.size()];
    changedAt = new int[before.length];
    Arrays.fill(changedAt, -1);
  }

  @Override
  public void atInstruction(int address) {
    for (int i = 0; i < before.length; i++) {
      before[i] = registers.get(i).value(run);
    }
  }

  @Override
  public void stepped(int address, boolean wasInstruction, long cycles) {
    for (int i = 0; wasInstruction && i < before.length; i++) {
      changedAt[i] = registers.get(i).value(run) == before[i] ? changedAt[i] : address;
    }
  }

  List<String> report() {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < before.length; i++) {
      String name = registers.get(i).text();
      String line =
          changedAt[i] < 0
              ? "no instruction changed " + name
              : name + " was last changed at " + run.machine.sources().describe(changedAt[i]);
      if (!lines.contains(line)) {
        lines.add(line);
      }
    }
    return lines;
  }
}
