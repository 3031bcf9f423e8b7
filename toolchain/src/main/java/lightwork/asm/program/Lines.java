package lightwork.asm.program;

import java.util.AbstractList;

/** The lines of a program, by their order. Natively this is far cheaper than an ArrayList. */
public final class Lines extends AbstractList<Line> {
  private Line[] lines = new Line[128];
  private int size;
  private int firstUnusual = Integer.MAX_VALUE;

  public void append(Line line) {
    if (size == lines.length) {
      grow();
    }
    lines[size++] = line;
  }

  /** The old array is lost for good, while room that is never used costs no memory. */
  private void grow() {
    Line[] larger = new Line[Math.min(8 * size, Limits.LINES)];
    System.arraycopy(lines, 0, larger, 0, size);
    lines = larger;
  }

  /** Notes where the latest line has been placed. */
  public void placed(Line line) {
    int address = line.address();
    if (!line.anchor().isKnown() || (address | line.size() | (address + line.size())) >>> 16 != 0) {
      firstUnusual = Math.min(firstUnusual, line.order());
    }
  }

  /**
   * How many lines at the start had their sizes and addresses when they were read, all below 64K.
   * That is often nearly all, and later stages need not look at them.
   */
  public int settledCount() {
    // An open size shows only in the address of the next line.
    return Math.max(0, Math.min(firstUnusual, size) - 1);
  }

  /** The line of an order, which must be below {@link #size}. */
  @Override
  public Line get(int order) {
    return lines[order];
  }

  @Override
  public int size() {
    return size;
  }
}
