package lightwork.testing;

import lightwork.asm.extension.Excerpt;
import lightwork.expr.Value;

/** An EACH. Its ends are known once the file has been assembled. */
record Range(String name, Value from, Value to, Excerpt source) {
  int first() {
    return Expressions.fixed(from);
  }

  int last() {
    return Expressions.fixed(to);
  }

  long size() {
    return (long) last() - first() + 1;
  }
}
