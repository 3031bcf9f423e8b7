package lightwork.asm.report;

import lightwork.asm.program.Line;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.reading.SourceProgram;
import lightwork.text.Bytes;

/**
 * The source with includes, macros and conditions worked out; see
 * docs/reference/lwasm-command-line.md#preprocessing.
 */
public final class Preprocessed {
  private Preprocessed() {}

  public static Bytes write(SourceProgram program) {
    Bytes out = new Bytes();
    for (Line line : program.lines()) {
      if (!program.facts().holds(line, ReportFacts.CONSUMED)) {
        out.add(line.text(), line.start(), line.end() - line.start()).add('\n');
      }
    }
    return out;
  }
}
