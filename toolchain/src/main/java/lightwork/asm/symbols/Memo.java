package lightwork.asm.symbols;

import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** What a stored value came to when its names were last looked up, and under which conditions. */
final class Memo {
  final Value original;
  @Nullable Value result;

  /** Bits of {@link Resolver} that say what went into the result. */
  int influences;

  int scope;
  boolean dollarIsLocal;
  int mode;
  int definitionEpoch;
  int sizeEpoch;

  /** Whether it is being worked out, so that meeting it again is a circle. */
  boolean active;

  private @Nullable Memo variant;

  Memo(Value original) {
    this.original = original;
  }

  /** A second memo of the value, so that a question that supposes something spoils no other. */
  Memo variant() {
    if (variant == null) {
      variant = new Memo(original);
    }
    return variant;
  }
}
