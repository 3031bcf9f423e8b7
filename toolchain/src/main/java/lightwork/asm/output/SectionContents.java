package lightwork.asm.output;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.encoding.Reference;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Section;
import lightwork.asm.program.TextSpan;
import lightwork.asm.reading.SourceProgram;
import lightwork.diag.SourceProblem;
import lightwork.text.Bytes;

/** What the lines of one section add up to. */
final class SectionContents {
  private static final int LARGEST = 0xFFFF;

  private final Section section;
  private final Bytes bytes = new Bytes(0);
  private final List<Reference> references = new ArrayList<>();
  private long size;

  private SectionContents(Section section) {
    this.section = section;
  }

  /** The contents of each section, in the order of the program's sections. */
  static List<SectionContents> of(
      SourceProgram program, List<Reference> references, LineDiagnostics diagnostics) {
    List<SectionContents> all = new ArrayList<>();
    for (Section section : program.sections()) {
      all.add(new SectionContents(section));
    }
    boolean isObject = program.options().format() == Format.OBJ;
    for (int i = 0; i < program.lines().size(); i++) {
      Line line = program.lines().get(i);
      Section section = line.section();
      if (section != null) {
        all.get(section.index()).add(program, line, isObject, diagnostics);
      } else if (isObject && line.byteCount() > 0) {
        diagnostics.error(TextSpan.of(line), SourceProblem.OUTSIDE_SECTION);
      }
    }
    for (Reference reference : references) {
      Section section = reference.line().section();
      if (section != null) {
        all.get(section.index()).references.add(reference);
      } else if (reference.line().byteCount() == 0 || !isObject) {
        diagnostics.error(
            reference.span(),
            isObject ? SourceProblem.OUTSIDE_SECTION : SourceProblem.BAD_MODULE_REFERENCE);
      }
    }
    return all;
  }

  private void add(
      SourceProgram program, Line line, boolean isObject, LineDiagnostics diagnostics) {
    long before = size;
    size += Math.max(line.byteCount(), line.size());
    if (section.dropsBytes() || size == before) {
      return;
    }
    if (!isObject || size <= LARGEST) {
      RawFormats.addWithSpace(program, line, bytes);
    } else if (before <= LARGEST) {
      diagnostics.error(TextSpan.of(line), SourceProblem.SECTION_TOO_BIG, section.name(), size);
    }
  }

  Section section() {
    return section;
  }

  /** Its bytes, with zeros for its space; none if it drops them. */
  Bytes bytes() {
    return bytes;
  }

  int size() {
    return section.isConstant() ? 0 : (int) size;
  }

  /** Its fields that are left to a linker, in source order. */
  List<Reference> references() {
    return references;
  }
}
