package lightwork.cpu;

/**
 * 64K of RAM. Each byte shares a cell with its marks, so that one load gives both, and a guard or
 * device costs nothing at the addresses that have none.
 */
public final class Memory {
  public static final int SIZE = 0x10000;

  /** Reads go to the {@link Watcher}. An instruction is decoded without it. */
  public static final int WATCH_READ = 0x100;

  /** Writes go to the {@link Watcher}. */
  public static final int WATCH_WRITE = 0x200;

  /** A run stops before an instruction here. */
  public static final int WATCH_RUN = 0x400;

  /** The lowest of five marks that mean nothing to the CPU. */
  public static final int FIRST_FREE_MARK = 0x800;

  /** It may be part of a decoded instruction. No other class sees this mark. */
  private static final int DECODED = 0x10000;

  private static final int SLOW_WRITE = WATCH_WRITE | DECODED;

  private final int[] cells = new int[SIZE];
  private final Watcher watcher;
  private DecodedCode[] decoded = new DecodedCode[0];

  Memory(Watcher watcher) {
    this.watcher = watcher;
  }

  /** Names the code that must hear when a byte of it changes. */
  void serve(DecodedCode... all) {
    decoded = all;
  }

  /** A byte together with its marks, in 16 bits. Here and below, the address wraps. */
  public int cell(int address) {
    return cells[address & 0xFFFF] & 0xFFFF;
  }

  public void setCell(int address, int cell) {
    int at = address & 0xFFFF;
    if ((cells[at] & DECODED) != 0) {
      for (DecodedCode code : decoded) {
        code.forget(at);
      }
    }
    cells[at] = cell & 0xFFFF;
  }

  /** A byte, unseen by the watcher. */
  public int peek(int address) {
    return cells[address & 0xFFFF] & 0xFF;
  }

  void markDecoded(int address, int size) {
    for (int i = 0; i < size; i++) {
      cells[(address + i) & 0xFFFF] |= DECODED;
    }
  }

  // The CPU's accesses take addresses from 0 to $FFFF, and values that fit.

  int read(int address) {
    int cell = cells[address];
    return (cell & WATCH_READ) == 0 ? cell & 0xFF : readSlowly(address);
  }

  int readWord(int address) {
    int next = (address + 1) & 0xFFFF;
    int high = cells[address];
    int low = cells[next];
    if (((high | low) & WATCH_READ) == 0) {
      return (high & 0xFF) << 8 | (low & 0xFF);
    }
    return readSlowly(address) << 8 | readSlowly(next);
  }

  void write(int address, int value) {
    int cell = cells[address];
    if ((cell & SLOW_WRITE) == 0) {
      cells[address] = (cell & ~0xFF) | value;
    } else {
      writeSlowly(address, value);
    }
  }

  void writeWord(int address, int value) {
    int next = (address + 1) & 0xFFFF;
    int[] all = cells;
    int high = all[address];
    int low = all[next];
    if (((high | low) & SLOW_WRITE) == 0) {
      all[address] = (high & ~0xFF) | (value >> 8);
      all[next] = (low & ~0xFF) | (value & 0xFF);
    } else {
      writeSlowly(address, value >> 8);
      writeSlowly(next, value & 0xFF);
    }
  }

  private int readSlowly(int address) {
    return (cells[address] & WATCH_READ) == 0 ? peek(address) : watcher.read(address);
  }

  private void writeSlowly(int address, int value) {
    int cell = cells[address];
    if ((cell & WATCH_WRITE) == 0) {
      setCell(address, (cell & ~0xFF) | value);
    } else {
      watcher.write(address, value);
    }
  }
}
