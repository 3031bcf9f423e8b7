package lightwork.asm.report;

import java.util.List;
import lightwork.asm.output.Output;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.Lines;
import lightwork.asm.program.Options;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.reading.SourceProgram;
import lightwork.expr.Constant;
import lightwork.isa.Cycles;
import lightwork.text.Bytes;
import lightwork.text.Pieces;
import lightwork.text.TooLargeException;
import org.jspecify.annotations.Nullable;

/** A listing, made as it is taken; see docs/reference/listings.md#a-listing-line. */
public final class Listing extends Pieces {
  private static final int VALUE_WIDTH = 22;
  private static final int NAME_WIDTH = 17;
  private static final int COLUMN_WIDTH = 8;
  private static final int BYTES_IN_ROW = 8;

  /** A piece ends with the line that brings it to this size. */
  private static final int PIECE = 1 << 16;

  private final SourceProgram program;
  private final ListingStyle style;
  private final FinalValues values;
  private final List<LineDiagnostic> warnings;
  private final @Nullable List<SymbolEntry> table;
  private final Bytes out = new Bytes(); // It starts small, so that a short run stays small.
  private final ListedText text;
  private final Bytes collapsed = new Bytes();
  private final Bytes sourceField = new Bytes();

  // What that field holds.
  private @Nullable String name;
  private int number;
  private int numberStart;

  private int totalCycles;

  // How far it has come. The heading of the table is its row -1.
  private int nextLine;
  private int nextWarning;
  private int nextRow = -1;
  private int size;
  private boolean isComplete;

  // The bytes that the line shows: a part of the program's code, or else of those collapsed.
  private Bytes bytes = collapsed;
  private int firstByte;
  private int byteCount;

  /**
   * Lists a program.
   *
   * @param warnings those that {@link Visibility} gives
   * @param table the symbols to end with, or null for no table
   */
  public Listing(
      SourceProgram program,
      Output output,
      List<LineDiagnostic> warnings,
      @Nullable List<SymbolEntry> table,
      ListingStyle style) {
    this.program = program;
    this.warnings = warnings;
    this.table = table;
    this.style = style;
    values = new FinalValues(program, output);
    text = new ListedText(style, out);
  }

  @Override
  public @Nullable Bytes next() {
    if (isComplete) {
      return null;
    }
    out.truncate(0);
    addLines();
    for (; table != null && nextRow < table.size() && out.size() < PIECE; nextRow++) {
      if (nextRow < 0) {
        out.text("\nSymbol Table:\n");
      } else {
        SymbolReports.tableRow(table.get(nextRow), program.options().format(), out);
      }
    }
    size += out.size();
    if (size > Bytes.LIMIT) {
      throw new TooLargeException();
    }
    isComplete = out.size() < PIECE;
    return out;
  }

  private void addLines() {
    Lines lines = program.lines();
    ReportFacts facts = program.facts();
    while (nextLine < lines.size() && out.size() < PIECE) {
      Line line = lines.get(nextLine);
      while (nextWarning < warnings.size() && warnings.get(nextWarning).line() == line) {
        out.text("Warning: " + warnings.get(nextWarning++).listedText() + "\n");
      }
      nextLine = collect(line);
      if (!Visibility.isUnlisted(line)
          && !(facts.holds(line, ReportFacts.CONDITIONAL) && line.has(Pragma.NO_EXPAND_COND))) {
        write(line, facts);
      }
    }
  }

  /**
   * Finds the bytes of a line and of those collapsed into it, and returns the order of the next.
   */
  private int collect(Line line) {
    Lines lines = program.lines();
    int end = line.order() + 1;
    while (end < lines.size() && lines.get(end).is(Line.COLLAPSED)) {
      end++;
    }
    if (program.options().goal() != Options.Goal.ASSEMBLE) {
      return end;
    }
    bytes = program.code();
    firstByte = line.firstByte();
    byteCount = line.byteCount();
    if (end > line.order() + 1) {
      collapsed.truncate(0);
      for (int i = line.order(); i < end; i++) {
        collapsed.add(bytes.array(), lines.get(i).firstByte(), lines.get(i).byteCount());
      }
      bytes = collapsed;
      firstByte = 0;
      byteCount = collapsed.size();
    }
    return end;
  }

  private void write(Line line, ReportFacts facts) {
    int start = out.size();
    valueField(line, facts);
    out.repeat(' ', VALUE_WIDTH - (out.size() - start));
    sourceField(line.origin().name(), line.number());
    cycleColumns(line, facts.cyclesOf(line));
    text.write(line, facts.holds(line, ReportFacts.INHERENT));
    out.add('\n');
    for (int at = BYTES_IN_ROW; at < byteCount; at += BYTES_IN_ROW) {
      out.repeat(' ', 5);
      row(at);
      out.add('\n');
    }
  }

  private void valueField(Line line, ReportFacts facts) {
    if (byteCount > 0 || line.size() > 0 || facts.holds(line, ReportFacts.PLAIN_LABEL)) {
      out.hex(
          facts.holds(line, ReportFacts.SHOWS_DATA_ADDRESS)
              ? shownNumber(line)
              : listedAddress(line),
          4);
      out.add(
          facts.holds(line, ReportFacts.RESERVES)
                  && facts.holds(line, ReportFacts.DATA_ONLY | ReportFacts.SIZED_LATE)
              ? '.'
              : ' ');
      row(0);
    } else if (facts.holds(line, ReportFacts.SHOWS_OFFSET)) {
      out.hex(shownNumber(line), 4).add('s');
    } else if (facts.holds(line, ReportFacts.SHOWS_PAGE)) {
      out.repeat(' ', 5).hex(shownNumber(line), 2);
    } else if (facts.holds(line, ReportFacts.SHOWS_VALUE)) {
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
    int end = Math.min(byteCount, start + BYTES_IN_ROW);
    for (int i = start; i < end; i++) {
      out.hexByte(bytes.get(firstByte + i));
    }
  }

  /** Nine times in ten, the name and number are those of the line before but for the last digit. */
  private void sourceField(String source, int lineNumber) {
    if (lineNumber == number + 1 && lineNumber % 10 != 0 && source.equals(name)) {
      sourceField.set(sourceField.size() - 2, '0' + lineNumber % 10);
    } else {
      sourceField.truncate(source.equals(name) ? numberStart : 0);
      if (style.showsNames && sourceField.size() == 0) {
        sourceField.add('(').repeat(' ', NAME_WIDTH - source.length());
        sourceField.text(source.substring(Math.max(0, source.length() - NAME_WIDTH))).text("):");
      }
      numberStart = sourceField.size();
      sourceField.decimal(lineNumber, 5).add(' ');
    }
    name = source;
    number = lineNumber;
    out.add(sourceField);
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
      if (Cycles.varies(cycles)) {
        out.text("+?");
      }
      out.add(is6809 ? ']' : ')');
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
