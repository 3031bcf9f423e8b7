package lightwork.asm.sizing;

import lightwork.asm.program.Anchor;
import lightwork.asm.program.Line;
import lightwork.asm.program.Section;
import lightwork.asm.symbols.Resolver;
import lightwork.expr.Constant;
import lightwork.expr.Operation;
import lightwork.expr.Operator;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** A location counter: an anchor, which changes seldom, and a number. */
final class Counter {
  Anchor anchor;
  int offset;

  Counter(@Nullable Section section) {
    Value base = section == null || section.isConstant() ? Constant.ZERO : section;
    anchor = new Anchor(base, section, null);
  }

  Value value() {
    return anchor.plus(offset);
  }

  /** Sets the counter to a storable value whose names belong to the line {@code origin}. */
  void set(Value value, Line origin) {
    boolean isNumber = value instanceof Constant;
    offset = value instanceof Constant constant ? constant.number() : 0;
    anchor = new Anchor(isNumber ? Constant.ZERO : value, anchor.section(), origin);
  }

  /** Passes over a line whose size is open. */
  void advance(Value size, Line line, Resolver resolver) {
    Line origin = anchor.origin() == null ? line : anchor.origin();
    Value sum = resolver.resolve(new Operation(Operator.PLUS, anchor.value(), size), origin);
    anchor = new Anchor(resolver.storable(sum), anchor.section(), origin);
  }
}
