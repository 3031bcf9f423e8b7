package lightwork.cpu;

import org.jspecify.annotations.Nullable;

/** NMI, FIRQ and IRQ, each as the cycle from which it is active. */
public final class InterruptLines {
  /** The time of a line that is not going to be active. */
  public static final long NEVER = Long.MAX_VALUE;

  private long nmi = NEVER;
  private long firq = NEVER;
  private long irq = NEVER;
  private long first = NEVER;

  /** Makes a line active from a cycle on, or with {@link #NEVER} releases it. */
  public void set(Event line, long cycle) {
    switch (line) {
      case NMI -> nmi = cycle;
      case FIRQ -> firq = cycle;
      case IRQ -> irq = cycle;
      default -> throw new IllegalArgumentException(line.name());
    }
    first = Math.min(nmi, Math.min(firq, irq));
  }

  void releaseAll() {
    nmi = NEVER;
    firq = NEVER;
    irq = NEVER;
    first = NEVER;
  }

  /** When the first line is active, masked or not. */
  long first() {
    return first;
  }

  /** When the first line that some bits of CC do not mask is active. */
  long firstUnmasked(int cc) {
    if (first == NEVER) {
      return NEVER;
    }
    long maskable =
        Math.min((cc & Registers.F) == 0 ? firq : NEVER, (cc & Registers.I) == 0 ? irq : NEVER);
    return Math.min(nmi, maskable);
  }

  /** The interrupt to take at a cycle, if any. */
  @Nullable Event due(long cycle, int cc) {
    if (firstUnmasked(cc) > cycle) {
      return null;
    }
    return nmi <= cycle
        ? Event.NMI
        : firq <= cycle && (cc & Registers.F) == 0 ? Event.FIRQ : Event.IRQ;
  }
}
