package lightwork.asm.report;

import lightwork.asm.output.Output;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.Section;
import lightwork.asm.reading.SourceProgram;
import lightwork.expr.Constant;
import lightwork.expr.Value;

/** Gives values and addresses as reports show them; see docs/reference/listings.md#values. */
final class FinalValues {
  private final SourceProgram program;
  private final int[] places;

  FinalValues(SourceProgram program, Output output) {
    this.program = program;
    places = output.places();
  }

  /** A value with its names looked up, and with the sections of an lwmod file in their places. */
  Value of(Value value) {
    if (value instanceof Constant) {
      return value;
    }
    Value result = program.finalValue(value);
    boolean isPlaced =
        program.options().format() == Format.LWMOD && program.options().makesOutput();
    if (!isPlaced
        || program.symbols().unknowns().first(result, u -> u instanceof Section s && s.isBss())
            != null) {
      return result;
    }
    return program.symbols().resolver().placed(result, places);
  }

  /** The address of a line; -1 if it is not known, as after only one reading. */
  int address(Line line) {
    Section section = line.section();
    return !line.anchor().isKnown()
        ? -1
        : line.address() + (section == null ? 0 : places[section.index()]);
  }

  /** The value that a line shows in place of its address, if that is known. */
  Value shown(Line line) {
    Value shown = program.facts().shownBy(line);
    Value value = of(shown == null ? Constant.ZERO : shown);
    Section section = line.section();
    return section == null ? value : program.symbols().resolver().relativeTo(section, value);
  }
}
