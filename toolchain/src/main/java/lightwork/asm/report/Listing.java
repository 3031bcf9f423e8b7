package lightwork.asm.report;

import java.util.List;
import lightwork.asm.output.Output;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.Options;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.reading.SourceProgram;
import lightwork.expr.Constant;
import lightwork.isa.Cycles;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Writes the lines of a listing; see docs/reference/listings.md#a-listing-line. */
public final class Listing {
  private static final int VALUE_WIDTH = 22;
  private static final int NAME_WIDTH = 17;
  private static final int COLUMN_WIDTH = 8;
  private static final int BYTES_IN_ROW = 8;

  /** A guess at the width of all that goes with the text of a line, and with a symbol. */
  private static final int MARGIN = 72;

  private final SourceProgram program;
  private final ListingStyle style;
  private final FinalValues values;
  private final Bytes out;
  private final ListedText text;
  private final Bytes bytes = new Bytes();
  private final Bytes nameField = new Bytes();
  private @Nullable String name;
  private int totalCycles;

  private Listing(SourceProgram program, Output output, ListingStyle style) {
    this.program = program;
    this.style = style;
    values = new FinalValues(program, output);
    long expected = (long) MARGIN * program.symbols().table().all().size();
    for (int i = 0; i < program.lines().size(); i++) {
      Line line = program.lines().get(i);
      expected += MARGIN + line.end() - line.start();
    }
    out = new Bytes((int) Math.min(expected, Bytes.LIMIT));
    text = new ListedText(style, out);
  }

  /** Lists a program, with the warnings that {@link Visibility} gives. */
  public static Bytes write(
      SourceProgram program, Output output, List<LineDiagnostic> warnings, ListingStyle style) {
    Listing listing = new Listing(program, output, style);
    List<Line> lines = program.lines();
    int warning = 0;
    int next = 0;
    while (next < lines.size()) {
      Line line = lines.get(next++);
      for (; warning < warnings.size() && warnings.get(warning).line() == line; warning++) {
        listing.out.text("Warning: " + warnings.get(warning).listedText() + "\n");
      }
      listing.bytes.truncate(0);
      listing.collect(line);
      while (next < lines.size() && lines.get(next).is(Line.COLLAPSED)) {
        listing.collect(lines.get(next++));
      }
      ReportFacts.Entry facts = program.facts().of(line);
      if (!Visibility.isUnlisted(line)
          && !(facts.is(ReportFacts.CONDITIONAL) && line.has(Pragma.NO_EXPAND_COND))) {
        listing.write(line, facts);
      }
    }
    return listing.out;
  }

  private void collect(Line line) {
    if (line.byteCount() > 0 && program.options().goal() == Options.Goal.ASSEMBLE) {
      bytes.add(program.code().array(), line.firstByte(), line.byteCount());
    }
  }

  private void write(Line line, ReportFacts.Entry facts) {
    int start = out.size();
    valueField(line, facts);
    out.repeat(' ', VALUE_WIDTH - (out.size() - start));
    if (style.showsNames) {
      nameField(line.origin().name());
    }
    out.decimal(line.number(), 5).add(' ');
    cycleColumns(line, facts.cycles());
    text.write(line, facts.is(ReportFacts.INHERENT));
    out.add('\n');
    for (int at = BYTES_IN_ROW; at < bytes.size(); at += BYTES_IN_ROW) {
      out.repeat(' ', 5);
      row(at);
      out.add('\n');
    }
  }

  private void valueField(Line line, ReportFacts.Entry facts) {
    if (bytes.size() > 0 || line.size() > 0 || facts.is(ReportFacts.PLAIN_LABEL)) {
      out.hex(
          facts.is(ReportFacts.SHOWS_DATA_ADDRESS) ? shownNumber(line) : listedAddress(line), 4);
      out.add(
          facts.is(ReportFacts.RESERVES) && facts.is(ReportFacts.DATA_ONLY | ReportFacts.SIZED_LATE)
              ? '.'
              : ' ');
      row(0);
    } else if (facts.is(ReportFacts.SHOWS_OFFSET)) {
      out.hex(shownNumber(line), 4).add('s');
    } else if (facts.is(ReportFacts.SHOWS_PAGE)) {
      out.repeat(' ', 5).hex(shownNumber(line), 2);
    } else if (facts.is(ReportFacts.SHOWS_VALUE)) {
      if (values.shown(line) instanceof Constant constant) {
        out.repeat(' ', 5).hex(constant.number(), 4);
      } else {
        out.text("     ????");
      }
    }
  }

  private int listedAddress(Line line) {
    return line.anchor().isAtImport() ? -1 : values.address(line);
  }

  private int shownNumber(Line line) {
    return values.shown(line) instanceof Constant constant ? constant.number() : -1;
  }

  private void row(int start) {
    for (int i = start; i < Math.min(bytes.size(), start + BYTES_IN_ROW); i++) {
      out.hex(bytes.get(i), 2);
    }
  }

  private void nameField(String source) {
    if (!source.equals(name)) {
      name = source;
      nameField.truncate(0);
      nameField.add('(').repeat(' ', NAME_WIDTH - source.length());
      nameField.text(source.substring(Math.max(0, source.length() - NAME_WIDTH))).text("):");
    }
    out.add(nameField);
  }

  /** See docs/reference/cycles.md#the-columns. */
  private void cycleColumns(Line line, int cycles) {
    boolean isTimed = Cycles.base(cycles) != 0;
    int start = out.size();
    totalCycles = line.has(Pragma.CYCLE_CLEAR) ? 0 : totalCycles;
    if (isTimed && (line.has(Pragma.CYCLES) || line.has(Pragma.CYCLE_DETAIL))) {
      boolean is6809 = line.has(Pragma.CPU_6809);
      out.add(is6809 ? '[' : '(');
      if (Cycles.isSplit(cycles) && line.has(Pragma.CYCLE_DETAIL)) {
        out.decimal(Cycles.base(cycles)).add('+').decimal(Cycles.extra(cycles));
      } else {
        out.decimal(Cycles.total(cycles));
      }
      out.text(Cycles.varies(cycles) ? "+?" : "").add(is6809 ? ']' : ')');
      totalCycles += Cycles.total(cycles);
    }
    out.repeat(' ', start + COLUMN_WIDTH - out.size());
    if (line.has(Pragma.CYCLE_TOTAL)) {
      if (isTimed) {
        out.decimal(totalCycles);
      }
      out.repeat(' ', start + 2 * COLUMN_WIDTH - out.size());
    }
  }
}
