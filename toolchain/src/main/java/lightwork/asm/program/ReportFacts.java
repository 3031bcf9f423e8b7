package lightwork.asm.program;

import java.util.Arrays;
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

  private final boolean wanted;

  // By the order of the lines, and only as long as is needed.
  private short[] flags = new short[0];
  private int[] cycles = new int[0];
  private @Nullable Value[] shown = new Value[0];

  public ReportFacts(boolean wanted) {
    this.wanted = wanted;
  }

  /** Whether facts are kept, and so worth working out. */
  public boolean areWanted() {
    return wanted;
  }

  public void add(Line line, int facts) {
    if (wanted) {
      int order = reach(line);
      flags[order] = (short) (flags[order] | facts);
    }
  }

  public void remove(Line line, int facts) {
    if (wanted) {
      int order = reach(line);
      flags[order] = (short) (flags[order] & ~facts);
    }
  }

  /** Sets what the listing shows in place of the address; the fact says what that is. */
  public void show(Line line, int fact, Value value) {
    if (wanted) {
      add(line, fact);
      if (line.order() >= shown.length) {
        shown = Arrays.copyOf(shown, flags.length);
      }
      shown[line.order()] = value;
    }
  }

  /** Sets the time of an instruction. */
  public void time(Line line, int time) {
    if (wanted) {
      int order = reach(line);
      cycles[order] = time;
    }
  }

  /** Adds the time that an operand takes. */
  public void addTime(Line line, int extra) {
    if (wanted) {
      int order = reach(line);
      cycles[order] = Cycles.plus(cycles[order], extra);
    }
  }

  /** Makes room for a line, and returns its order. */
  private int reach(Line line) {
    if (line.order() >= flags.length) {
      grow(4 * line.order() + 256);
    }
    return line.order();
  }

  private void grow(int length) {
    flags = Arrays.copyOf(flags, length);
    cycles = Arrays.copyOf(cycles, length);
  }

  /**
   * Whether any of some facts holds for a line. For this and the other questions, the run must have
   * asked to {@link Options#keepReportFacts}.
   */
  public boolean holds(Line line, int facts) {
    return isBelow(line, flags.length) && (flags[line.order()] & facts) != 0;
  }

  /** The time of a line, as {@link Cycles} packs it. */
  public int cyclesOf(Line line) {
    return isBelow(line, cycles.length) ? cycles[line.order()] : 0;
  }

  /** What the listing shows in place of a line's address. */
  public @Nullable Value shownBy(Line line) {
    return isBelow(line, shown.length) ? shown[line.order()] : null;
  }

  private boolean isBelow(Line line, int length) {
    if (!wanted) {
      throw new IllegalStateException("the facts for reports were not kept");
    }
    return line.order() < length;
  }
}
