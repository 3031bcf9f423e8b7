package lightwork.asm.pitfalls;

import java.util.HashSet;
import java.util.Set;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.Section;
import lightwork.asm.program.TextSpan;
import lightwork.asm.symbols.Unknowns;
import lightwork.diag.NamedWarning;
import lightwork.diag.SourcePitfall;
import lightwork.expr.Operation;
import lightwork.expr.Value;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Checks the lines of sections; see docs/reference/warnings.md#object-files. */
public final class SectionChecks {
  private final LineDiagnostics diagnostics;
  private final Unknowns unknowns;

  /** For each section, how many bytes its lines have made so far. */
  private final int[] sizes;

  private final Set<@Nullable Section> reportedAsDropping = new HashSet<>();
  private final Format format;

  public SectionChecks(
      LineDiagnostics diagnostics, Unknowns unknowns, Format format, int sections) {
    this.diagnostics = diagnostics;
    this.unknowns = unknowns;
    this.format = format;
    sizes = new int[sections];
  }

  /** Checks a field that is left to the linker, before its line is checked. */
  public void reference(TextSpan span, int width, Value value) {
    Line line = span.line();
    Section section = line.section();
    if (section != null && section.dropsBytes()) {
      reportDropped(line, section);
    }
    if (section == null || format != Format.OBJ || !diagnostics.wants(NamedWarning.UNLINKABLE)) {
      return;
    }
    if (hasUnlinkableOperator(value)) {
      diagnostics.pitfall(span, SourcePitfall.UNLINKABLE_OPERATOR);
    } else if (width == 4) {
      diagnostics.pitfall(span, SourcePitfall.UNLINKABLE_WIDTH);
    } else if (line.has(Pragma.NO_OUTPUT)) {
      diagnostics.pitfall(span, SourcePitfall.UNLINKABLE_PLACE, "the nooutput pragma");
    } else if (line.address() != sizes[section.index()] && !section.isConstant()) {
      diagnostics.pitfall(span, SourcePitfall.UNLINKABLE_PLACE, "an ORG in its section");
    }
  }

  private boolean hasUnlinkableOperator(Value value) {
    Value full = unknowns.inFull(value);
    boolean[] found = {false};
    if (full != null) {
      full.forEach(
          part ->
              found[0] |=
                  part instanceof Operation operation && operation.operator().shiftsOrCompares());
    }
    return found[0];
  }

  public void line(Line line, Bytes code) {
    if (line.is(Line.EXTDEP)) {
      diagnostics.pitfall(TextSpan.of(line), SourcePitfall.EXTDEP_RECORDS_NOTHING);
    }
    Section section = line.section();
    if (section == null) {
      if (format == Format.LWMOD && line.byteCount() > 0 && reportedAsDropping.add(null)) {
        diagnostics.pitfall(TextSpan.of(line), SourcePitfall.DROPPED_OUTSIDE_SECTIONS);
      }
      return;
    }
    sizes[section.index()] += line.size();
    for (int i = 0; section.dropsBytes() && i < line.byteCount(); i++) {
      if (code.get(line.firstByte() + i) != 0) {
        reportDropped(line, section);
        break;
      }
    }
  }

  private void reportDropped(Line line, Section section) {
    if (reportedAsDropping.add(section)) {
      diagnostics.pitfall(TextSpan.of(line), SourcePitfall.DROPPED_BYTES, section.name());
    }
  }
}
