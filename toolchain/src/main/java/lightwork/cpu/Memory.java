package lightwork.cpu;

/**
 * 64K of RAM. Each byte shares a cell with its marks, so that one load gives both, and a guard or
 * device costs nothing at the addresses that have none.
 */
public final class Memory {
  public static final int SIZE = 0x10000;

  /** Reads go to the {@link Watcher}. The bytes of an instruction are fetched without it. */
  public static final int WATCH_READ = 0x100;

  /** Writes go to the {@link Watcher}. */
  public static final int WATCH_WRITE = 0x200;

  /** A run stops before an instruction here. */
  public static final int WATCH_RUN = 0x400;

  /** The lowest of five marks that mean nothing to the CPU. */
  public static final int FIRST_FREE_MARK = 0x800;

  private final char[] cells = new char[SIZE];
  private final Watcher watcher;

  public Memory(Watcher watcher) {
    this.watcher = watcher;
  }

  /** A byte together with its marks. */
  public int cell(int address) {
    return cells[address];
  }

  public void setCell(int address, int cell) {
    cells[address] = (char) cell;
  }

  /** A byte, unseen by the watcher. The address wraps. */
  public int peek(int address) {
    return cells[address & 0xFFFF] & 0xFF;
  }

  int read(int address) {
    int cell = cells[address];
    return (cell & WATCH_READ) == 0 ? cell & 0xFF : watchedRead(address);
  }

  int readWord(int address) {
    return read(address) << 8 | read((address + 1) & 0xFFFF);
  }

  /** Writes a value from 0 to 255. */
  void write(int address, int value) {
    int cell = cells[address];
    if ((cell & WATCH_WRITE) == 0) {
      cells[address] = (char) ((cell & 0xFF00) | value);
    } else {
      watchedWrite(address, value);
    }
  }

  void writeWord(int address, int value) {
    write(address, value >> 8);
    write((address + 1) & 0xFFFF, value & 0xFF);
  }

  private int watchedRead(int address) {
    return watcher.read(address);
  }

  private void watchedWrite(int address, int value) {
    watcher.write(address, value);
  }
}
