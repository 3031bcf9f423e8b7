package lightwork.asm.output;

import lightwork.asm.program.Line;
import lightwork.asm.program.Lines;
import lightwork.asm.reading.SourceProgram;
import lightwork.text.Bytes;

/** The formats that are just the program's lines, one after the other. */
final class RawFormats {
  private RawFormats() {}

  /** Adds the bytes of a line, or zeros for its space. */
  static void addWithSpace(SourceProgram program, Line line, Bytes out) {
    if (line.byteCount() > 0) {
      out.add(program.code().array(), line.firstByte(), line.byteCount());
    } else {
      out.repeat(0, line.size());
    }
  }

  /** See docs/reference/output-formats.md#raw. */
  static Bytes raw(SourceProgram program) {
    Lines lines = program.lines();
    Bytes out = new Bytes(program.code().size());
    for (int i = program.firstRawLine(); i < lines.size(); i++) {
      addWithSpace(program, lines.get(i), out);
    }
    return out;
  }

  /** See docs/reference/output-formats.md#os9. */
  static Bytes os9(SourceProgram program) {
    Lines lines = program.lines();
    Bytes out = new Bytes(program.code().size());
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).byteCount() > 0) {
        addWithSpace(program, lines.get(i), out);
      }
    }
    return out;
  }
}
