package lightwork.asm.symbols;

import lightwork.asm.program.Line;
import lightwork.asm.program.TextSpan;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** An expression of a line, whose value is brought up to date as more becomes known. */
public final class Operand implements TextSpan {
  private Line line;
  private @Nullable Value open;

  /** What to tell when names in the value have been replaced. */
  @Nullable Runnable watcher;

  private int start;
  private int end;
  private int number;
  private boolean reused;
  boolean queued;
  byte reviews;

  /** Makes an operand that stands in the line's text from {@code start} to {@code end}. */
  public Operand(Line line, int start, int end, Value value) {
    this.line = line;
    this.start = start;
    this.end = end;
    update(value);
  }

  /** Makes this another constant operand. Most are used at once, and so can be one object. */
  public void reuse(Line newLine, int newStart, int newEnd, int newNumber) {
    line = newLine;
    start = newStart;
    end = newEnd;
    number = newNumber;
    reused = true;
  }

  /** This operand, in a form that stays as it is when the next one is read. */
  public Operand kept() {
    return reused ? new Operand(line, start, end, value()) : this;
  }

  void update(Value value) {
    if (value instanceof Constant constant) {
      number = constant.number();
      open = null;
    } else {
      open = value;
    }
  }

  public void watch(Runnable newWatcher) {
    watcher = newWatcher;
  }

  public boolean isConstant() {
    return open == null;
  }

  /** The value, if it is constant. */
  public int number() {
    return number;
  }

  public Value value() {
    return open == null ? new Constant(number) : open;
  }

  /** Whether the value has a trait of {@link Value}. */
  public boolean has(int trait) {
    return open != null && open.has(trait);
  }

  @Override
  public Line line() {
    return line;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }
}
