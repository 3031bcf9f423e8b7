package lightwork.testing;

import lightwork.cpu.Event;
import lightwork.expr.Value;
import lightwork.testing.Checkpoint.Action;
import lightwork.text.Bytes;

/** What the test directives do at run time. Nothing here allocates unless a case fails. */
final class Actions {
  private Actions() {}

  static Action give(Reading.Place place, Formula value) {
    return run -> place.write(run, value.value(run));
  }

  /** With a count, the bytes are repeated to fill the block. */
  static Action fill(Block.InMemory memory, Block source) {
    Bytes bytes = new Bytes();
    return run -> {
      bytes.truncate(0);
      source.read(run, memory.size(run, 0), bytes);
      int start = memory.address().value(run);
      int size = memory.size(run, bytes.size());
      if (size < bytes.size() || (size > 0 && bytes.size() == 0)) {
        run.fail(bytes.size() + " bytes cannot fill a block of " + size);
        return;
      }
      for (int i = 0; i < size; i++) {
        run.store(start + i, bytes.get(i % bytes.size()));
      }
    };
  }

  static Action script(Formula address, Block source) {
    return run -> source.read(run, 0, run.devices.script(address.value(run)));
  }

  static Action expect(Value condition) {
    Formula formula = Formula.of(condition);
    return run -> {
      if (formula.value(run) == 0) {
        run.fail(Explanations.ofCondition(condition, run));
      }
    };
  }

  static Action compare(Block actual, boolean wantsEqual, Block expected) {
    Bytes left = new Bytes();
    Bytes right = new Bytes();
    boolean leftGivesSize = expected instanceof Block.InMemory memory && memory.count() == null;
    return run -> {
      left.truncate(0);
      right.truncate(0);
      if (leftGivesSize) {
        actual.read(run, 0, left);
        expected.read(run, left.size(), right);
      } else {
        expected.read(run, 0, right);
        actual.read(run, right.size(), left);
      }
      int common = 0;
      while (common < Math.min(left.size(), right.size())
          && left.get(common) == right.get(common)) {
        common++;
      }
      if ((common == left.size() && common == right.size()) != wantsEqual) {
        run.fail(Explanations.ofBlocks(left, right, wantsEqual ? common : -1));
      }
    };
  }

  static Action keep(Reading.RegisterBits[] registers) {
    return run -> {
      for (Reading.RegisterBits register : registers) {
        if (register.value(run) != register.kept(run)) {
          run.fail(Explanations.ofKept(registers, run));
          return;
        }
      }
    };
  }

  static Action allowAll() {
    return run -> run.machine.allowUnsetReads();
  }

  static Action allow(Formula address, Formula count) {
    return run -> {
      int start = address.value(run);
      int size = run.count(count);
      for (int i = 0; i < size; i++) {
        run.machine.allow((start + i) & 0xFFFF);
      }
    };
  }

  static Action raise(Event line, Formula delay) {
    return run -> {
      int cycles = delay.value(run);
      if (cycles < 0) {
        run.fail("the delay is " + cycles);
      }
      run.machine.cpu().lines().set(line, run.machine.cpu().cycles() + cycles);
    };
  }

  static Action end() {
    return RunningCase::end;
  }
}
