package lightwork.asm;

import java.util.List;
import lightwork.asm.encoding.ModuleLine;
import lightwork.asm.encoding.Reference;
import lightwork.asm.pitfalls.CutLineChecks;
import lightwork.asm.pitfalls.EntryChecks;
import lightwork.asm.pitfalls.PlacementChecks;
import lightwork.asm.pitfalls.SectionChecks;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.reading.SourceProgram;
import lightwork.diag.NamedWarning;

/** Shows an encoded program to the checks for named warnings that need all of it. */
final class FinalChecks {
  private FinalChecks() {}

  static void run(SourceProgram program, List<Reference> references, LineDiagnostics diagnostics) {
    Format format = program.options().format();
    List<Line> cutLines = diagnostics.omissions().cutLines(program.lines());
    if (!cutLines.isEmpty()) {
      cutLines.forEach(new CutLineChecks(diagnostics)::check);
    }
    PlacementChecks placement = new PlacementChecks(program.lines(), diagnostics);
    placement.check(format, program::firstRawLine);
    List<ModuleLine> modules = program.moduleLines();
    if (format == Format.OS9) {
      for (int i = 1; i < modules.size(); i += 2) {
        placement.module(modules.get(i - 1).line(), modules.get(i).line(), program.code());
      }
    }
    if (format == Format.FLEX
        || format == Format.IHEX
        || diagnostics.wants(NamedWarning.MISSING_ENTRY)) {
      new EntryChecks(program.lines(), program.symbols(), diagnostics)
          .check(format, program.entry());
    }
    if (format.hasSections()) {
      sections(program, references, diagnostics);
    }
  }

  private static void sections(
      SourceProgram program, List<Reference> references, LineDiagnostics diagnostics) {
    SectionChecks checks =
        new SectionChecks(
            diagnostics,
            program.symbols().unknowns(),
            program.options().format(),
            program.sections().size());
    int next = 0;
    for (int i = 0; i < program.lines().size(); i++) {
      Line line = program.lines().get(i);
      for (; next < references.size() && references.get(next).line() == line; next++) {
        Reference reference = references.get(next);
        checks.reference(reference.span(), reference.width(), reference.value());
      }
      checks.line(line, program.code());
    }
  }
}
