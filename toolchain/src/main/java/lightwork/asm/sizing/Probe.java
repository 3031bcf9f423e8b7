package lightwork.asm.sizing;

import lightwork.asm.program.Section;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Shared;
import lightwork.expr.Constant;
import lightwork.expr.Operation;
import lightwork.expr.Product;
import lightwork.expr.SizeRange;
import lightwork.expr.Sum;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** Works out what a value would be under the suppositions of a try. It changes nothing. */
public final class Probe {
  /** The results of the page test; see docs/reference/sizing.md#address-lines. */
  public enum Page {
    DOES_NOT_APPLY,
    INSIDE,
    OUTSIDE,
    UNDECIDED
  }

  private static final long ANY_SLACK = 1L << 40;

  private final Track dataTrack;
  private @Nullable OpenLine own;
  private @Nullable Section openSection;
  private int ownSize;
  private boolean estimating;
  private boolean known;
  private boolean ownSizeMatters;
  private long slack;
  private int number;
  private boolean near;

  Probe(Track dataTrack) {
    this.dataTrack = dataTrack;
  }

  /** Starts the try of a line, while a section is open. */
  void begin(OpenLine line, @Nullable Section section) {
    own = line;
    openSection = line.isPadding() ? section : null;
    near = false;
  }

  /** Whether the size of any one open line in the operand could change the try's result. */
  boolean wasNear() {
    return near;
  }

  /** The value that the latest question found. */
  public int number() {
    return number;
  }

  /** Whether the latest value holds the size of the line being tried. */
  public boolean dependedOnOwnSize() {
    return ownSizeMatters;
  }

  /** Whether an operand is constant, supposing nothing about sizes. */
  public boolean isConstant(Operand operand) {
    return isConstant(operand, 0) && !ownSizeMatters;
  }

  /** Whether an operand is constant, supposing that this line has a size. */
  public boolean isConstant(Operand operand, int size) {
    ownSize = size;
    return ask(operand, false);
  }

  /** Whether it is in a range, supposing also that other lines are at their upper bounds. */
  public boolean isEstimatedWithin(Operand operand, int size, int lowest, int highest) {
    ownSize = size;
    if (!ask(operand, true)) {
      return false;
    }
    near = number - slack <= highest && number + slack >= lowest;
    return number >= lowest && number <= highest;
  }

  private boolean ask(Operand operand, boolean estimate) {
    estimating = estimate;
    known = true;
    ownSizeMatters = false;
    slack = 0;
    number = operand.isConstant() ? operand.number() : evaluate(operand.value(), true);
    return known;
  }

  private int evaluate(Value value, boolean isWhole) {
    if (value instanceof Constant constant) {
      return constant.number();
    }
    if (value instanceof Sum sum) {
      int total = sum.constant();
      for (Value term : sum.terms()) {
        total += evaluate(term, false);
      }
      for (SizeRange run : sum.runs()) {
        total += run.coefficient() * evaluate(run);
        slack = isWhole ? slack : ANY_SLACK;
      }
      return total;
    }
    if (value instanceof Product product) {
      int total = product.coefficient();
      for (Value factor : product.factors()) {
        total *= evaluate(factor, false);
      }
      return total;
    }
    if (value instanceof Operation operation) {
      int right = evaluate(operation.right(), false);
      known &= right != 0 || !operation.operator().divides();
      return operation.operator().apply(evaluate(operation.left(), false), right);
    }
    if (value instanceof Shared shared && !shared.has(Value.NAMES)) {
      Value contents = shared.contents();
      if (contents != null) {
        return evaluate(contents, false);
      }
    }
    known &= value == openSection;
    return 0;
  }

  private int evaluate(SizeRange run) {
    Track track = (Track) run.lines();
    int blocking = track.sum(estimating ? Track.UNBOUNDED : Track.OPEN, run.from(), run.to());
    int total = track.sum(Track.MOST, run.from(), run.to());
    int spread = estimating ? total - track.least(run.from(), run.to()) : 0;
    if (own != null && own.track == track && own.index >= run.from() && own.index < run.to()) {
      ownSizeMatters = true;
      blocking -= estimating && own.isBounded() ? 0 : 1;
      total += ownSize - own.most;
    }
    known &= blocking == 0;
    slack = Math.min(ANY_SLACK, slack + Math.abs((long) run.coefficient()) * Math.max(0, spread));
    return total;
  }

  /** Tests whether an address that is not constant must lie inside or outside a page. */
  public Page testPage(Operand operand, int page) {
    if (!(operand.value() instanceof Sum sum) || sum.terms().length > 0) {
      return Page.DOES_NOT_APPLY;
    }
    int low = sum.constant();
    int high = low;
    for (SizeRange run : sum.runs()) {
      Track track = (Track) run.lines();
      if (run.coefficient() != 1 || run.isSealed() || track == dataTrack) {
        return Page.DOES_NOT_APPLY;
      }
      low += track.least(run.from(), run.to());
      high += track.sum(Track.MOST, run.from(), run.to());
    }
    near = true;
    if (low == -1) {
      return Page.DOES_NOT_APPLY;
    }
    int lowPage = (low >> 8) & 0xFF;
    int highPage = (high >> 8) & 0xFF;
    if (page < lowPage || page > highPage) {
      return Page.OUTSIDE;
    }
    return lowPage == highPage ? Page.INSIDE : Page.UNDECIDED;
  }
}
