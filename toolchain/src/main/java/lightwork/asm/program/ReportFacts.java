package lightwork.asm.program;

import lightwork.expr.Value;
import lightwork.isa.Cycles;
import org.jspecify.annotations.Nullable;

/**
 * What only listings, debug information, size reports and {@code --preprocess} need to know of
 * lines. The stages tell it, only the reports ask it, and a run that wants no such report keeps
 * nothing.
 */
public final class ReportFacts {
  /** It has a plain label; see docs/reference/listings.md#the-value-field. */
  public static final int PLAIN_LABEL = 1;

  /** It is a conditional directive or a skipped line, which {@code noexpandcond} hides. */
  public static final int CONDITIONAL = 1 << 1;

  /** {@code --preprocess} leaves it out. */
  public static final int CONSUMED = 1 << 2;

  /** It is an instruction, not data. */
  public static final int CODE = 1 << 3;

  /** It is a real inherent instruction, so all after the mnemonic is comment. */
  public static final int INHERENT = 1 << 4;

  /** It is an RMB or a relative, outside a structure. */
  public static final int RESERVES = 1 << 5;

  /** It reserves data in an OS-9 module, and so has no size as code. */
  public static final int DATA_ONLY = 1 << 6;

  /** It got a size other than 0 only when lines were being forced. */
  public static final int SIZED_LATE = 1 << 7;

  /** It shows the data address, the value of a symbol, the direct page, or a structure offset. */
  public static final int SHOWS_DATA_ADDRESS = 1 << 8;

  public static final int SHOWS_VALUE = 1 << 9;
  public static final int SHOWS_PAGE = 1 << 10;
  public static final int SHOWS_OFFSET = 1 << 11;

  /** It is a PHASE, whose value is the new address, or a DEPHASE, which has none. */
  public static final int CHANGES_PHASE = 1 << 12;

  /** The facts of one line. */
  public static final class Entry {
    private int flags;
    private int cycles;
    private @Nullable Value shown;

    private Entry() {}

    /** Whether any of some facts holds. */
    public boolean is(int facts) {
      return (flags & facts) != 0;
    }

    /** Its time, as {@link Cycles} packs it. */
    public int cycles() {
      return cycles;
    }

    /** What the listing shows in place of the address. */
    public @Nullable Value shown() {
      return shown;
    }
  }

  private static final Entry NOTHING = new Entry();

  private final boolean wanted;

  /** By the order of their lines. */
  private @Nullable Entry[] entries = new Entry[0];

  public ReportFacts(boolean wanted) {
    this.wanted = wanted;
  }

  /** Whether facts are kept, and so worth working out. */
  public boolean areWanted() {
    return wanted;
  }

  public void add(Line line, int facts) {
    if (wanted) {
      entryFor(line).flags |= facts;
    }
  }

  public void remove(Line line, int facts) {
    if (wanted) {
      entryFor(line).flags &= ~facts;
    }
  }

  /** Sets what the listing shows in place of the address; the fact says what that is. */
  public void show(Line line, int fact, Value value) {
    if (wanted) {
      Entry entry = entryFor(line);
      entry.flags |= fact;
      entry.shown = value;
    }
  }

  /** Sets the time of an instruction. */
  public void time(Line line, int cycles) {
    if (wanted) {
      entryFor(line).cycles = cycles;
    }
  }

  /** Adds the time that an operand takes. */
  public void addTime(Line line, int extra) {
    if (wanted) {
      Entry entry = entryFor(line);
      entry.cycles = Cycles.plus(entry.cycles, extra);
    }
  }

  /** The facts of a line. The run must have asked to {@link Options#keepReportFacts}. */
  public Entry of(Line line) {
    if (!wanted) {
      throw new IllegalStateException("the facts for reports were not kept");
    }
    Entry entry = line.order() < entries.length ? entries[line.order()] : null;
    return entry == null ? NOTHING : entry;
  }

  private Entry entryFor(Line line) {
    int order = line.order();
    if (order >= entries.length) {
      @Nullable Entry[] more = new Entry[2 * order + 256];
      System.arraycopy(entries, 0, more, 0, entries.length);
      entries = more;
    }
    Entry entry = entries[order];
    if (entry == null) {
      entry = new Entry();
      entries[order] = entry;
    }
    return entry;
  }
}
