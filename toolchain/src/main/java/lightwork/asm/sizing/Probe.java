package lightwork.asm.sizing;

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
  /** A value that is constant under the suppositions, and whether the line's own size is in it. */
  public record Known(int number, boolean holdsOwnSize) {}

  /** The results of the page test; see docs/reference/sizing.md#address-lines. */
  public enum Page {
    DOES_NOT_APPLY,
    /** It does not apply with these bounds, but may with others. */
    DOES_NOT_APPLY_YET,
    INSIDE,
    OUTSIDE,
    UNDECIDED
  }

  private static final long ANY_SLACK = 1L << 40;

  private final Track dataTrack;
  private final Addresses addresses;

  // One evaluation's suppositions and sums. As fields, they cost no allocation.

  private int ownSize;
  private boolean estimating;
  private boolean known;
  private boolean ownSizeMatters;
  private long slack;

  Probe(Track dataTrack, Addresses addresses) {
    this.dataTrack = dataTrack;
    this.addresses = addresses;
  }

  /** An operand of a line if it is constant, supposing nothing about sizes; else null. */
  public @Nullable Known constant(OpenLine line, Operand operand) {
    Known value = constant(line, operand, 0);
    return value == null || value.holdsOwnSize() ? null : value;
  }

  /** The same, supposing that the line has a size. */
  public @Nullable Known constant(OpenLine line, Operand operand, int size) {
    int number = evaluate(line, operand, size, false);
    return known ? new Known(number, ownSizeMatters) : null;
  }

  /**
   * Supposes also that other lines are at their upper bounds. The line can be {@link Outcome#SIZED}
   * if the operand is then in a range.
   */
  public Outcome estimate(OpenLine line, Operand operand, int size, int lowest, int highest) {
    int number = evaluate(line, operand, size, true);
    if (!known || number - slack > highest || number + slack < lowest) {
      return Outcome.FAR;
    }
    return number >= lowest && number <= highest ? Outcome.SIZED : Outcome.NEAR;
  }

  private int evaluate(OpenLine line, Operand operand, int size, boolean estimate) {

    ownSize = size;
    estimating = estimate;
    known = true;
    ownSizeMatters = false;
    slack = 0;
    return operand.isConstant() ? operand.number() : evaluate(line, operand.value(), true);
  }

  private int evaluate(OpenLine own, Value value, boolean isWhole) {
    if (value instanceof Constant constant) {
      return constant.number();
    }
    if (value instanceof Sum sum) {
      int total = sum.constant();
      for (Value term : sum.terms()) {
        total += evaluate(own, term, false);
      }
      for (SizeRange range : sum.ranges()) {
        total += range.coefficient() * evaluate(own, range);
        slack = isWhole ? slack : ANY_SLACK;
      }
      return total;
    }
    if (value instanceof Product product) {
      int total = product.coefficient();
      for (Value factor : product.factors()) {
        total *= evaluate(own, factor, false);
      }
      return total;
    }
    if (value instanceof Operation operation) {
      int right = evaluate(own, operation.right(), false);
      known &= right != 0 || !operation.operator().divides();
      return operation.operator().apply(evaluate(own, operation.left(), false), right);
    }
    if (value instanceof Shared shared && !shared.has(Value.NAMES)) {
      Value contents = shared.contents();
      if (contents != null) {
        return evaluate(own, contents, false);
      }
    }
    known &= own.isPadding() && value == addresses.section();
    return 0;
  }

  private int evaluate(OpenLine own, SizeRange range) {
    Track track = (Track) range.lines();
    boolean holdsOwn = own.isIn(range);
    int blocking = track.sum(estimating ? Track.UNBOUNDED : Track.OPEN, range.from(), range.to());
    known &= blocking == (holdsOwn && !(estimating && own.isBounded()) ? 1 : 0);
    if (!known) {
      return 0;
    }
    int total = track.sum(Track.MOST, range.from(), range.to());
    int spread = estimating ? total - track.least(range.from(), range.to()) : 0;
    slack = Math.min(ANY_SLACK, slack + Math.abs((long) range.coefficient()) * Math.max(0, spread));
    ownSizeMatters |= holdsOwn;
    return holdsOwn ? total + ownSize - own.most : total;
  }

  /** Tests whether an address that is not constant must lie inside or outside a page. */
  public Page testPage(Operand operand, int page) {
    if (!(operand.value() instanceof Sum sum) || sum.terms().length > 0) {
      return Page.DOES_NOT_APPLY;
    }
    int low = sum.constant();
    int high = low;
    for (SizeRange range : sum.ranges()) {
      Track track = (Track) range.lines();
      if (range.coefficient() != 1 || range.isSealed() || track == dataTrack) {
        return Page.DOES_NOT_APPLY;
      }
      low += track.least(range.from(), range.to());
      high += track.sum(Track.MOST, range.from(), range.to());
    }
    if (low == -1) {
      return Page.DOES_NOT_APPLY_YET;
    }
    int lowPage = (low >> 8) & 0xFF;
    int highPage = (high >> 8) & 0xFF;
    if (page < lowPage || page > highPage) {
      return Page.OUTSIDE;
    }
    return lowPage == highPage ? Page.INSIDE : Page.UNDECIDED;
  }
}
