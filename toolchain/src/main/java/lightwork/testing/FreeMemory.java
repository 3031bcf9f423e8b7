package lightwork.testing;

import lightwork.cpu.Memory;
import lightwork.image.ByteRun;
import lightwork.image.ProgramImage;
import lightwork.image.Span;
import lightwork.machine.Devices;
import org.jspecify.annotations.Nullable;

/** The memory that a program neither fills nor reserves; see docs/reference/lwtest.md#memory. */
public final class FreeMemory {
  /** The addresses from {@code start} up to {@code end}. */
  public record Gap(int start, int end) {
    int size() {
      return end - start;
    }

    boolean holds(int address) {
      return address >= start && address < end;
    }
  }

  // What is known of a byte, from the freest up.
  private static final byte FREE = 0;
  private static final byte NAMED = 1;
  private static final byte TAKEN = 2;

  /** So much is left above the first block, where a program may start a stack of its own. */
  private static final int HEADROOM = 1024;

  /** So much is left above the stack, so that pulling too much reads bytes that are unset. */
  private static final int ABOVE_STACK = 16;

  static final int LEAST_STACK = 32;
  private static final int AMPLE_STACK = 512;

  private final byte[] use = new byte[Memory.SIZE];
  private boolean hasHeadroom;

  public FreeMemory(ProgramImage program) {
    mark(0, 0x100, NAMED);
    mark(Devices.CONSOLE, 0x100, TAKEN);
    for (ByteRun run : program.runs()) {
      mark(run.address(), run.size(), TAKEN);
    }
    program.spans().forEach(this::avoid);
    program.symbols().forEach(symbol -> avoidNamed(symbol.value()));
  }

  void avoid(Span span) {
    mark(span.address(), span.size(), TAKEN);
  }

  /** A symbol that is only a number may still be the address of a buffer or a device. */
  void avoidNamed(int value) {
    mark(value, 1, NAMED);
  }

  private void mark(int address, int size, byte level) {
    for (int i = 0; i < Math.min(size, Memory.SIZE); i++) {
      int at = (address + i) & 0xFFFF;
      use[at] = (byte) Math.max(use[at], level);
    }
  }

  /** The largest gap; it keeps clear of named addresses if it can do so and have a size. */
  Gap largest(int wanted) {
    Gap clear = largestUpTo(FREE);
    return clear.size() >= wanted ? clear : largestUpTo(NAMED);
  }

  private Gap largestUpTo(int level) {
    Gap best = new Gap(0, 0);
    int start = 0;
    for (int address = 0; address <= Devices.CONSOLE; address++) {
      if (use[address] > level) {
        best = address - start >= best.size() && address > start ? new Gap(start, address) : best;
        start = address + 1;
      }
    }
    return best;
  }

  /** Takes a block near the top of the largest gap; null if there is no room. */
  @Nullable Gap take(int size) {
    Gap gap = largest(size + AMPLE_STACK);
    if (gap.size() < size) {
      return null;
    }
    int end = gap.end() - (hasHeadroom ? 0 : Math.min(HEADROOM, (gap.size() - size) / 8));
    hasHeadroom = true;
    mark(end - size, size, TAKEN);
    return new Gap(end - size, end);
  }

  /** The room for a stack, which starts at its end; null if there is none. */
  public @Nullable Gap stack() {
    Gap gap = largest(AMPLE_STACK);
    int limit = gap.start();
    while (limit > 0 && use[limit - 1] != TAKEN) {
      limit--;
    }
    return gap.size() < LEAST_STACK ? null : new Gap(limit, gap.end() - ABOVE_STACK);
  }
}
