package lightwork.asm.reading;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lightwork.asm.directives.Assertion;
import lightwork.asm.encoding.Emitter;
import lightwork.asm.encoding.ModuleLine;
import lightwork.asm.extension.ExtensionHost;
import lightwork.asm.program.Line;
import lightwork.asm.program.Lines;
import lightwork.asm.program.Macro;
import lightwork.asm.program.Options;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.program.Scopes;
import lightwork.asm.program.Section;
import lightwork.asm.program.Structure;
import lightwork.asm.sizing.Sizer;
import lightwork.asm.source.SourceFiles;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbols;
import lightwork.expr.Value;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * What reading the source gave. The later stages fill in its open sizes, addresses and fields.
 *
 * @param sections in order of their first SECTION lines
 * @param moduleLines the MOD and EMOD lines
 * @param entry the operand of END, where the format has a use for one
 * @param finalPragmas the pragmas in force at the end
 */
public record SourceProgram(
    Options options,
    Lines lines,
    Symbols symbols,
    Sizer sizer,
    Emitter emitter,
    List<Section> sections,
    List<ModuleLine> moduleLines,
    @Nullable Operand entry,
    int finalPragmas,
    List<SourceFiles.Use> files,
    List<Macro> macros,
    List<Structure> structures,
    List<Assertion> assertions,
    List<TestNote> testNotes,
    ReportFacts facts,
    @Nullable ExtensionHost extension) {

  /** The array in which the bytes of all lines lie. */
  public Bytes code() {
    return emitter.code();
  }

  /** The paths of the files that were read, each once, in the order of their first use. */
  public List<String> filesRead() {
    Set<String> paths = new LinkedHashSet<>();
    for (SourceFiles.Use use : files) {
      if (use.wasFound()) {
        paths.add(use.path());
      }
    }
    return new ArrayList<>(paths);
  }

  /** The first line that a raw file holds; see docs/reference/output-formats.md#raw. */
  public int firstRawLine() {
    int first = 0;
    for (int i = 0; i < lines.size() && lines.get(i).byteCount() == 0; i++) {
      first = lines.get(i).is(Line.ORG) ? i : first;
    }
    return first;
  }

  /** A value as reports show it: its names are looked up as on the last line. */
  public Value finalValue(Value value) {
    int scope = lines.isEmpty() ? Scopes.NONE : lines.get(lines.size() - 1).scope();
    return symbols.resolver().resolve(value, scope, finalPragmas);
  }
}
