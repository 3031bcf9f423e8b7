package lightwork.asm.program;

import java.util.AbstractList;

/** The lines of a program, by their order. Natively this is far cheaper than an ArrayList. */
public final class Lines extends AbstractList<Line> {
  private Line[] lines = new Line[128];
  private int size;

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
