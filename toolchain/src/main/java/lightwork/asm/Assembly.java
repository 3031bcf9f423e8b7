package lightwork.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lightwork.asm.extension.Footprint;
import lightwork.asm.extension.LentMacros;
import lightwork.asm.output.Output;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Options;
import lightwork.asm.reading.SourceProgram;
import lightwork.asm.reading.TestNote;
import lightwork.asm.report.DebugInfo;
import lightwork.asm.report.Dependencies;
import lightwork.asm.report.EditorRecords;
import lightwork.asm.report.Images;
import lightwork.asm.report.Listing;
import lightwork.asm.report.ListingStyle;
import lightwork.asm.report.Preprocessed;
import lightwork.asm.report.SourceSizes;
import lightwork.asm.report.SymbolEntry;
import lightwork.asm.report.SymbolReports;
import lightwork.asm.report.Visibility;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.host.Host;
import lightwork.image.ProgramImage;
import lightwork.text.Bytes;
import lightwork.text.Pieces;
import org.jspecify.annotations.Nullable;

/** The result of assembling: the output, the diagnostics, and reports on demand. */
public final class Assembly {
  private final SourceProgram program;
  private final Output output;
  private final LineDiagnostics lineDiagnostics;
  private final Reporter reporter;
  private @Nullable List<SymbolEntry> symbols;

  Assembly(SourceProgram program, Output output, LineDiagnostics lineDiagnostics, Host host) {
    this.program = program;
    this.output = output;
    this.lineDiagnostics = lineDiagnostics;
    reporter = new Reporter(program, lineDiagnostics, host);
  }

  /**
   * Whether the source has errors. If so, only the diagnostics and editor records mean anything.
   */
  public boolean hasErrors() {
    return lineDiagnostics.hasErrors();
  }

  /** Adds the errors and warnings to a run's diagnostics, in the order in which they are shown. */
  public void report(Diagnostics diagnostics) {
    if (program.options().goal() != Options.Goal.PREPROCESS || hasErrors()) {
      List<LineDiagnostic> warnings = hasErrors() ? lineDiagnostics.warnings() : shownWarnings();
      reporter.report(warnings, diagnostics);
    }
  }

  /** Adds only the error that belongs to no line, if there is one; editor records lack it. */
  public void reportStop(Diagnostics diagnostics) {
    reporter.reportStop(diagnostics);
  }

  private List<LineDiagnostic> shownWarnings() {
    return Visibility.shownWarnings(program.lines(), lineDiagnostics.warnings());
  }

  /** The {@code testmode} notes that do not hold. They fail the run, but stop no output. */
  public List<Diagnostic> failedNotes() {
    if (program.options().goal() != Options.Goal.ASSEMBLE) {
      return List.of();
    }
    List<Diagnostic> failed = new ArrayList<>();
    for (TestNote note : program.testNotes()) {
      Diagnostic diagnostic = note.check(program.code(), lineDiagnostics);
      if (diagnostic != null) {
        failed.add(diagnostic);
      }
    }
    return failed;
  }

  /** The contents of the output file. */
  public Bytes output() {
    return output.bytes();
  }

  /** The paths of the files that were read. */
  public List<String> filesRead() {
    return program.filesRead();
  }

  /** Every definition of a symbol, in the order of reports. */
  public List<SymbolEntry> symbols() {
    if (symbols == null) {
      symbols = SymbolEntry.of(program, output);
    }
    return symbols;
  }

  /** The program as a machine loads it. It must have no sections, and its facts for reports. */
  public ProgramImage image() {
    return Images.whole(program, symbols());
  }

  /** The lines and labels of a section, at their offsets. */
  public ProgramImage sectionImage(String name) {
    return Images.ofSection(program, symbols(), name);
  }

  public LentMacros macros() {
    return new LentMacros(program.macros());
  }

  /** What a source that was assembled beside a program takes up and needs. */
  public Footprint footprint() {
    return Objects.requireNonNull(program.extension()).footprint(program.lines(), hasErrors());
  }

  public Pieces listing(ListingStyle style) {
    return new Listing(program, output, shownWarnings(), null, style);
  }

  /** A listing that ends with the symbol table. */
  public Pieces listingWithSymbols(ListingStyle style, boolean withLocals) {
    List<SymbolEntry> table = SymbolReports.inTable(symbols(), withLocals);
    return new Listing(program, output, shownWarnings(), table, style);
  }

  public Bytes map() {
    return SymbolReports.map(symbols(), program.options().outputName());
  }

  public Bytes symbolDump() {
    return SymbolReports.dump(symbols());
  }

  public Bytes debugInfo() {
    return DebugInfo.write(program, output, symbols());
  }

  public Bytes sizeReport() {
    return SourceSizes.report(program, output, symbols());
  }

  public Bytes dependencyList() {
    return Dependencies.list(program.files());
  }

  public Bytes makeRule() {
    return Dependencies.makeRule(program.options().outputName(), program.files());
  }

  public Bytes preprocessed() {
    return Preprocessed.write(program);
  }

  public Bytes editorRecords() {
    return EditorRecords.write(program, reporter.forEditors());
  }
}
