package lightwork.asm.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightwork.asm.output.Output;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.Locations;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.program.Section;
import lightwork.asm.reading.SourceProgram;
import lightwork.asm.symbols.Symbol;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import lightwork.image.MemoryUse;
import lightwork.image.MemoryUse.Use;
import lightwork.image.SizeRanking;
import lightwork.image.SizeReport;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Measures a program for its size report; see docs/reference/size-report.md#from-lwasm. */
public final class SourceSizes {
  private record Routine(String name, int address) {}

  private final SourceProgram program;
  private final Format format;
  private final FinalValues values;
  private final MemoryUse memory = new MemoryUse();
  private final MemoryUse data = new MemoryUse();
  private final SizeRanking files = new SizeRanking();
  private final SizeRanking routines = new SizeRanking();
  private final long[] sectionSizes;

  /** The routine that the next bytes of each section belong to. */
  private final Map<@Nullable Section, Routine> open = new HashMap<>();

  /** The bytes of the OS-9 modules so far. */
  private int written;

  /** The value of {@code *} inside a PHASE to a plain address. */
  private @Nullable Long phase;

  private SourceSizes(SourceProgram program, Output output) {
    this.program = program;
    format = program.options().format();
    values = new FinalValues(program, output);
    sectionSizes = new long[program.sections().size()];
  }

  public static Bytes report(SourceProgram program, Output output, List<SymbolEntry> symbols) {
    SourceSizes sizes = new SourceSizes(program, output);
    @Nullable SymbolEntry[] defined = byLine(symbols, program.lines().size());
    for (Line line : program.lines()) {
      sizes.add(line, defined[line.order()]);
    }
    return sizes.report();
  }

  /** The global symbol of each line. A label sorts ahead of the members of its structure. */
  private static @Nullable SymbolEntry[] byLine(List<SymbolEntry> symbols, int lineCount) {
    @Nullable SymbolEntry[] defined = new SymbolEntry[lineCount];
    for (SymbolEntry entry : symbols) {
      Symbol symbol = entry.symbol();
      Line line = symbol.line();
      if (line != null && !symbol.isLocal() && !symbol.isSet() && defined[line.order()] == null) {
        defined[line.order()] = entry;
      }
    }
    return defined;
  }

  private void add(Line line, @Nullable SymbolEntry symbol) {
    ReportFacts facts = program.facts();
    Section section = line.section();
    int bytes = section != null && section.dropsBytes() ? 0 : line.byteCount();
    int size = Math.max(line.byteCount(), line.size());
    if (facts.holds(line, ReportFacts.DATA_ONLY)) {
      if (values.shown(line) instanceof Constant offset) {
        data.add(Use.RESERVED, offset.number(), size);
        files.add(fileOf(line), size);
      }
      return;
    }
    followRoutines(line, facts, symbol, bytes);
    if (size > 0) {
      files.add(fileOf(line), place(line, bytes, size));
    }
    followPhase(line, facts, size);
  }

  private void followRoutines(
      Line line, ReportFacts facts, @Nullable SymbolEntry symbol, int bytes) {
    if (line.is(Line.ORG) && format != Format.OS9) {
      open.remove(line.section());
    }
    if (symbol != null
        && (facts.holds(line, ReportFacts.PLAIN_LABEL) || isAddressOf(line, symbol))) {
      int address = format.hasSections() ? SizeRanking.NOWHERE : symbol.value() & 0xFFFF;
      String name = symbol.symbol().name() + " in " + fileOf(line);
      open.put(line.section(), new Routine(name, address));
    }
    Routine routine = bytes > 0 ? open.get(line.section()) : null;
    if (routine != null) {
      routines.add(routine.name(), routine.address(), bytes);
    }
  }

  /** Compilers and many people write a label as {@code name equ *}. */
  private boolean isAddressOf(Line line, SymbolEntry symbol) {
    return symbol.isComplete()
        && symbol.value() == (phase == null ? values.address(line) : phase)
        && (format != Format.OBJ || symbol.section() == line.section());
  }

  /** Gives a line its room, and tells how much that is. */
  private int place(Line line, int bytes, int size) {
    Section section = line.section();
    if (format == Format.OS9) {
      memory.add(Use.LOADED, written, bytes);
      written += bytes;
      return bytes;
    }
    if (!format.hasSections()) {
      Use use = bytes > 0 ? Use.LOADED : Use.RESERVED;
      memory.add(use, line.address(), size);
      if (phase != null) {
        memory.add(bytes > 0 ? Use.RUN : use, phase, size);
      }
      return size;
    }
    if (section == null || section.isConstant()) {
      return 0; // Space here only numbers the labels.
    }
    sectionSizes[section.index()] += size;
    return size;
  }

  private void followPhase(Line line, ReportFacts facts, int size) {
    Value shown = facts.shownBy(line);
    if (!facts.holds(line, ReportFacts.CHANGES_PHASE)) {
      phase = phase == null ? null : Long.valueOf(phase + size);
    } else if (shown != null && values.of(shown) instanceof Constant start) {
      phase = (long) start.number();
    } else {
      phase = null;
    }
  }

  /** A macro's bytes count for the file that calls it. */
  private static String fileOf(Line line) {
    Line call = line.origin().callInFile();
    return Locations.file(call == null ? line : call);
  }

  private Bytes report() {
    SizeRanking sections = new SizeRanking();
    long position = 0;
    for (Section section : program.sections()) {
      long size = sectionSizes[section.index()];
      sections.add(section.name(), size);
      memory.add(section.isBss() ? Use.RESERVED : Use.LOADED, position, size);
      position += size;
    }
    SizeReport report = new SizeReport();
    if (format == Format.OS9) {
      report.memory("Modules, end to end", memory).memory("Data area", data);
    } else {
      report.memory(format.hasSections() ? "Sections, end to end" : "Memory", memory);
    }
    return report
        .largest("sections", sections)
        .largest("files", files)
        .largest("routines", routines)
        .text();
  }
}
