package lightwork.testing;

import java.util.BitSet;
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

  /** So much is left above the first block, where a program may start a stack of its own. */
  private static final int HEADROOM = 1024;

  /** So much is left above the stack, so that pulling too much reads bytes that are unset. */
  private static final int ABOVE_STACK = 16;

  static final int LEAST_STACK = 32;
  private static final int AMPLE_STACK = 512;

  private final BitSet taken = new BitSet();

  /** What is taken, and what is better left alone. */
  private final BitSet shunned = new BitSet();

  private boolean hasHeadroom;

  public FreeMemory(ProgramImage program) {
    shunned.set(0, 0x100);
    markTaken(Devices.CONSOLE, 0x100);
    for (ByteRun run : program.runs()) {
      markTaken(run.address(), run.size());
    }
    program.spans().forEach(this::avoid);
    program.symbols().forEach(symbol -> avoidNamed(symbol.value()));
  }

  void avoid(Span span) {
    markTaken(span.address(), span.size());
  }

  /** A symbol that is only a number may still be the address of a buffer or a device. */
  void avoidNamed(int value) {
    shunned.set(value & 0xFFFF);
  }

  private void markTaken(int address, int size) {
    int start = address & 0xFFFF;
    int inRow = Math.min(size, Memory.SIZE - start);
    if (inRow > 0) {
      taken.set(start, start + inRow);
      shunned.set(start, start + inRow);
    }
    if (size > inRow) {
      markTaken(0, Math.min(size - inRow, Memory.SIZE));
    }
  }

  /** The largest gap; it keeps clear of named addresses if it can do so and have a size. */
  Gap largest(int wanted) {
    Gap clear = largestOutside(shunned);
    return clear.size() >= wanted ? clear : largestOutside(taken);
  }

  private static Gap largestOutside(BitSet used) {
    Gap best = new Gap(0, 0);
    int start = used.nextClearBit(0);
    while (start < Devices.CONSOLE) {
      Gap gap = new Gap(start, used.nextSetBit(start));
      best = gap.size() >= best.size() ? gap : best;
      start = used.nextClearBit(gap.end());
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
    markTaken(end - size, size);
    return new Gap(end - size, end);
  }

  /** The room for a stack, which starts at its end; null if there is none. */
  public @Nullable Gap stack() {
    Gap gap = largest(AMPLE_STACK);
    int limit = taken.previousSetBit(gap.start()) + 1;
    return gap.size() < LEAST_STACK ? null : new Gap(limit, gap.end() - ABOVE_STACK);
  }
}
