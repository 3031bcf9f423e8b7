package lightwork.expr;

import java.util.Arrays;

/**
 * Makes sums and products of simplified operands, which it takes from a stack. The order of its
 * steps shows in object files; see docs/reference/object-format.md#simplifying.
 */
final class Algebra {
  private final SizeRangeList rangeList = new SizeRangeList();
  private final Budget budget;
  private Value[] stack = new Value[32];
  private int size;

  Algebra(Budget budget) {
    this.budget = budget;
  }

  /** The position at which the next operand will stand. */
  int mark() {
    return size;
  }

  void push(Value value) {
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
    }
    stack[size++] = value;
  }

  /** Drops the operands from a mark on if they are these very values. */
  boolean dropIfSame(int mark, Value[] values) {
    for (int i = 0; i < values.length; i++) {
      if (stack[mark + i] != values[i]) {
        return false;
      }
    }
    size = mark;
    return true;
  }

  /** The product of a coefficient and the operands from a mark on. */
  Value product(int mark, int firstCoefficient) {
    int coefficient = firstCoefficient;
    int end = size;
    for (int i = mark; i < end; i++) {
      Value operand = stack[i];
      if (operand instanceof Constant constant) {
        coefficient *= constant.number();
      } else if (operand instanceof Product product) {
        coefficient *= product.coefficient();
        for (Value factor : product.factors()) {
          push(factor);
        }
      } else {
        push(operand);
      }
    }
    Value only = size == end + 1 ? stack[end] : Constant.ZERO;
    Value result;
    if (coefficient == 0 || size == end) {
      result = new Constant(coefficient);
    } else if (only instanceof Sum sum && (coefficient != 1 || sum.isOneSize())) {
      result = scale(sum, coefficient);
    } else {
      result = new Product(coefficient, copy(end));
    }
    size = mark;
    return result;
  }

  private Value times(int coefficient, Value value) {
    push(value);
    return product(size - 1, coefficient);
  }

  private Value scale(Sum sum, int coefficient) {
    int mark = size;
    for (Value term : sum.terms()) {
      push(times(coefficient, term));
    }
    SizeRange[] ranges = rangeList.scale(sum.ranges(), coefficient);
    int constant = coefficient * sum.constant() + rangeList.takeFolded();
    return size == mark ? Sum.of(constant, Sum.NO_TERMS, ranges) : sum(mark, constant, ranges);
  }

  /** A sum with other terms: the operands from a mark on. */
  Value resum(int mark, Sum old) {
    // The usual end of a forward reference.
    if (size == mark + 1 && old.ranges().length == 0 && stack[mark] instanceof Constant term) {
      size = mark;
      return new Constant(old.constant() + term.number());
    }
    SizeRange[] ranges = rangeList.tighten(old.ranges());
    int folded = rangeList.takeFolded();
    if (dropIfSame(mark, old.terms())) {
      return ranges == old.ranges() ? old : Sum.of(old.constant() + folded, old.terms(), ranges);
    }
    return sum(mark, old.constant() + folded, ranges);
  }

  /** The sum of a constant, ranges, and the operands from a mark on. */
  Value sum(int mark, int firstConstant, SizeRange[] firstRanges) {
    int constant = firstConstant;
    SizeRange[] ranges = firstRanges;
    boolean again = true;
    // One pair is combined before the sums among the terms are opened.
    combine(mark, mark);
    while (again) {
      int end = size;
      for (int i = mark; i < end; i++) {
        Value operand = stack[i];
        if (operand instanceof Constant number) {
          constant += number.number();
        } else if (operand instanceof Sum sum) {
          if (sum.ranges().length > 0) {
            ranges = ranges.length == 0 ? sum.ranges() : rangeList.add(ranges, sum.ranges());
          }
          constant += sum.constant() + rangeList.takeFolded();
          for (Value term : sum.terms()) {
            push(term);
          }
        } else {
          push(operand);
        }
      }
      close(mark, end);
      again = size - mark > 1 && combineAll(mark);
    }
    Value result = Sum.of(constant, copy(mark), ranges);
    size = mark;
    return result;
  }

  /** Combines like terms, and says whether it stopped at a result that must be opened. */
  private boolean combineAll(int mark) {
    int at = combine(mark, mark);
    while (at >= 0) {
      Value combined = stack[at];
      if (combined instanceof Sum) {
        return true;
      }
      int from = at;
      if (combined instanceof Constant) {
        close(at, at + 1);
      } else {
        from = mark;
        while (from < at && !areLike(stack[from], combined)) {
          from++;
        }
      }
      at = combine(mark, from);
    }
    return false;
  }

  /** Combines the first pair of like terms from a position on, and returns its place, or -1. */
  private int combine(int mark, int from) {
    for (int i = from; i < size - 1; i++) {
      budget.spend(1 + (size - mark) / 4);
      for (int j = i + 1; j < size; j++) {
        if (areLike(stack[i], stack[j])) {
          Value later = stack[j];
          int coefficient = coefficientOf(stack[i]) + coefficientOf(later);
          close(j, j + 1);
          Value factors = later instanceof Product p ? new Product(1, p.factors()) : later;
          Value combined = times(coefficient, factors);
          stack[i] = combined;
          return i;
        }
      }
    }
    return -1;
  }

  private static int coefficientOf(Value term) {
    return term instanceof Product product ? product.coefficient() : 1;
  }

  private static boolean areLike(Value a, Value b) {
    if (a instanceof Product first) {
      return b instanceof Product second
          ? Value.areIdentical(first.factors(), second.factors())
          : isMultiple(first, b);
    }
    if (b instanceof Product second) {
      return isMultiple(second, a);
    }
    return !(a instanceof Constant) && a.isIdentical(b);
  }

  private static boolean isMultiple(Product product, Value value) {
    Value[] factors = product.factors();
    return product.coefficient() != 1 && factors.length == 1 && factors[0].isIdentical(value);
  }

  /** Removes a range of the stack. */
  private void close(int from, int to) {
    for (int i = to; i < size; i++) {
      stack[from + i - to] = stack[i];
    }
    size -= to - from;
  }

  private Value[] copy(int from) {
    Value[] values = from == size ? Sum.NO_TERMS : new Value[size - from];
    for (int i = 0; i < values.length; i++) {
      values[i] = stack[from + i];
    }
    return values;
  }
}
