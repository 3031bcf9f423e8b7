package lightwork.asm.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lightwork.asm.output.ByteRuns;
import lightwork.asm.program.Line;
import lightwork.asm.program.Locations;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.program.Section;
import lightwork.asm.reading.SourceProgram;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbol;
import lightwork.image.ImageSymbol;
import lightwork.image.ProgramImage;
import lightwork.image.SourceLine;
import lightwork.image.Span;
import org.jspecify.annotations.Nullable;

/** A program as a machine loads it, with its lines and symbols. */
public final class Images {
  private Images() {}

  /** The image of a program that has no sections. */
  public static ProgramImage whole(SourceProgram program, List<SymbolEntry> symbols) {
    Operand entry = program.entry();
    return new ProgramImage(
        ByteRuns.of(program),
        entry == null ? 0 : entry.number(),
        spans(program, null),
        symbols(program, symbols, null));
  }

  /** The lines and labels of a section at their offsets, without its bytes. */
  public static ProgramImage ofSection(
      SourceProgram program, List<SymbolEntry> symbols, String name) {
    return new ProgramImage(List.of(), 0, spans(program, name), symbols(program, symbols, name));
  }

  private static boolean isIn(@Nullable Section section, @Nullable String name) {
    return section == null ? name == null : section.name().equals(name);
  }

  private static List<Span> spans(SourceProgram program, @Nullable String section) {
    List<Span> spans = new ArrayList<>();
    Line call = null;
    SourceLine callSource = null;
    for (Line line : program.lines()) {
      int size = Math.max(line.size(), line.byteCount());
      if (size <= 0 || !isIn(line.section(), section)) {
        continue;
      }
      if (line.origin().callInFile() != call) {
        call = line.origin().callInFile();
        callSource = call == null ? null : source(call, null);
      }
      boolean isCode = program.facts().holds(line, ReportFacts.CODE);
      Span.Content content =
          line.byteCount() == 0
              ? Span.Content.SPACE
              : isCode ? Span.Content.CODE : Span.Content.DATA;
      spans.add(new Span(line.address(), size, content, source(line, callSource)));
    }
    return spans;
  }

  private static SourceLine source(Line line, @Nullable SourceLine call) {
    return new SourceLine(
        Locations.file(line),
        Locations.fileLine(line),
        line.text(),
        line.start(),
        line.end(),
        call);
  }

  /** Of a SET symbol, only the last value counts. One from {@code -D} is left out. */
  private static List<ImageSymbol> symbols(
      SourceProgram program, List<SymbolEntry> entries, @Nullable String section) {
    List<ImageSymbol> symbols = new ArrayList<>();
    Set<String> globals = new HashSet<>();
    for (SymbolEntry entry : entries) {
      Symbol symbol = entry.symbol();
      Line line = symbol.line();
      String name = symbol.name().toString();
      if (line != null
          && entry.isComplete()
          && isIn(entry.section(), section)
          && (symbol.isLocal() || globals.add(name))) {
        boolean isLabel = section != null || program.facts().holds(line, ReportFacts.PLAIN_LABEL);
        boolean isGlobal = section == null && !symbol.isLocal();
        symbols.add(new ImageSymbol(name, entry.value(), isLabel, isGlobal, symbol.isCaseBlind()));
      }
    }
    return symbols;
  }
}
