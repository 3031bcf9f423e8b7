package lightwork.asm.report;

import lightwork.asm.encoding.Program;
import lightwork.asm.program.Line;
import lightwork.text.Bytes;

/**
 * The source with includes, macros and conditions worked out; see
 * docs/reference/lwasm-command-line.md#preprocessing.
 */
public final class Preprocessed {
  private Preprocessed() {}

  public static Bytes write(Program program) {
    Bytes out = new Bytes();
    for (Line line : program.lines()) {
      if (!line.is(Line.CONSUMED)) {
        out.add(line.text(), line.start(), line.end() - line.start()).add('\n');
      }
    }
    return out;
  }
}
