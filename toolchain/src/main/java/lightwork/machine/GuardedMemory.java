package lightwork.machine;

import lightwork.cpu.Memory;
import lightwork.image.ByteRun;

/**
 * What is known of each byte, kept as marks of its cell. Only the first write to a byte is watched.
 * It is noted then, so that going back to the loaded program costs only what was touched.
 */
final class GuardedMemory {
  /** Nothing has loaded or written it. */
  static final int UNSET = Memory.FIRST_FREE_MARK;

  /** A line of data made it. */
  static final int DATA = UNSET << 1;

  static final int DEVICE = UNSET << 2;

  /** A run comes back to its caller before an instruction here. */
  static final int STOP = UNSET << 3;

  /** Its loaded state is in the journal. */
  private static final int CHANGED = UNSET << 4;

  private final Memory memory;

  /** For each set of the five facts, those with the watches that they call for. */
  private final char[] marks = new char[32];

  private final int[] journal = new int[Memory.SIZE];
  private int changes;

  GuardedMemory(Memory memory, boolean watchesUnset) {
    this.memory = memory;
    for (int facts = 0; facts < marks.length; facts++) {
      marks[facts] = (char) marksFor(facts * UNSET, watchesUnset);
    }
    int empty = withWatches(UNSET);
    for (int address = 0; address < Memory.SIZE; address++) {
      memory.setCell(address, empty);
    }
  }

  /** A cell with just the watches that its facts call for. */
  private int withWatches(int cell) {
    return marks[(cell / UNSET) & (marks.length - 1)] | (cell & 0xFF);
  }

  private static int marksFor(int cell, boolean watchesUnset) {
    int watches = (cell & (UNSET | DATA | STOP)) != 0 ? Memory.WATCH_RUN : 0;
    if ((cell & DEVICE) != 0 || (watchesUnset && (cell & UNSET) != 0)) {
      watches |= Memory.WATCH_READ;
    }
    if ((cell & (UNSET | DEVICE | STOP)) != 0 || (cell & CHANGED) == 0) {
      watches |= Memory.WATCH_WRITE;
    }
    return cell | watches;
  }

  boolean has(int address, int fact) {
    return (memory.cell(address) & fact) != 0;
  }

  void load(ByteRun run) {
    for (int i = 0; i < run.size(); i++) {
      int address = (run.address() + i) & 0xFFFF;
      memory.setCell(address, withWatches((memory.cell(address) & DEVICE) | run.get(i)));
    }
  }

  /** Adds a fact to the loaded state. */
  void mark(int address, int fact) {
    memory.setCell(address, withWatches(memory.cell(address) | fact));
  }

  /** Adds and removes facts until the next {@link #rewind}. */
  void change(int address, int added, int removed) {
    put(address, (memory.cell(address) | added) & ~removed);
  }

  void write(int address, int value) {
    put(address, (memory.cell(address) & ~(0xFF | UNSET)) | value);
  }

  private void put(int address, int cell) {
    int old = memory.cell(address);
    if ((old & CHANGED) == 0) {
      journal[changes++] = address << 16 | old;
    }
    memory.setCell(address, withWatches(cell | CHANGED));
  }

  void rewind() {
    while (changes > 0) {
      int entry = journal[--changes];
      memory.setCell(entry >>> 16, entry & 0xFFFF);
    }
  }
}
