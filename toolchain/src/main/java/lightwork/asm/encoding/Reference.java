package lightwork.asm.encoding;

import lightwork.asm.program.Line;
import lightwork.asm.program.TextSpan;
import lightwork.expr.Value;

/**
 * A field whose value holds a base or an import, and that is left as zeros.
 *
 * @param offset the position in the line
 * @param width 1, 2 or 4 bytes
 */
public record Reference(TextSpan span, int offset, int width, Value value) {
  public Line line() {
    return span.line();
  }
}
