package lightwork.asm.advice;

import java.util.Map;
import java.util.TreeMap;
import lightwork.asm.directives.Directive;
import lightwork.asm.program.Line;
import lightwork.asm.program.Locations;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.diag.Location;
import lightwork.diag.SourceProblem;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Explains the errors that come of taking sections or macro definitions to nest. */
final class Nesting {
  /** A block that an inner one replaced, or that the end of an inner one closed. */
  private record Outer(Line start, Line inner) {}

  /** What is known from a line on, while no section is open or no macro is being defined. */
  private record Gap(Line from, @Nullable Outer outer) {}

  private final Evidence evidence;
  private final TreeMap<Integer, Gap> sectionGaps = new TreeMap<>();
  private final TreeMap<Integer, Gap> macroGaps = new TreeMap<>();
  private boolean hasSearched;

  Nesting(Evidence evidence) {
    this.evidence = evidence;
  }

  Diagnostic explain(Diagnostic plain, Line line) {
    if (plain.is(SourceProblem.ENDSTRUCT_WITHOUT_STRUCT) && line.section() != null) {
      return plain.help("ENDS ends a structure; write ENDSECT to end a section");
    }
    boolean isEndm = plain.is(SourceProblem.ENDM_WITHOUT_MACRO);
    if (!isEndm
        && !plain.is(SourceProblem.ENDSECTION_WITHOUT_SECTION)
        && !plain.is(SourceProblem.OUTSIDE_SECTION)
        && !plain.is(SourceProblem.EXTDEP_OUTSIDE_SECTION)) {
      return plain;
    }
    search();
    Map.Entry<Integer, Gap> before = (isEndm ? macroGaps : sectionGaps).lowerEntry(line.order());
    if (before == null) {
      return plain;
    }
    Gap gap = before.getValue();
    Location closed = Locations.of(gap.from());
    Outer outer = gap.outer();
    if (outer == null) {
      return plain.note("the last " + (isEndm ? "definition" : "section") + " ended here", closed);
    }
    Fields start = evidence.fields(outer.start());
    Location inner = Locations.of(outer.inner());
    if (isEndm) {
      return plain
          .note("definitions do not nest, so this MACRO is only text in " + start.label(), inner)
          .note("and this ENDM ended " + start.label(), closed);
    }
    String name = Text.split(start.operand(), ",").get(0);
    Diagnostic noted =
        plain
            .reworded(
                plain.is(SourceProblem.ENDSECTION_WITHOUT_SECTION)
                    ? "no section is open, as sections do not nest"
                    : plain.text())
            .note("sections do not nest, so this SECTION ended section " + name, inner);
    return noted.help("write SECTION " + name + " to go back to it");
  }

  private void search() {
    if (hasSearched) {
      return;
    }
    hasSearched = true;
    Line macro = null;
    Line section = null;
    Outer outerMacro = null;
    Outer outerSection = null;
    for (Line line : evidence.program.lines()) {
      boolean counts =
          evidence.omissions.skipOf(line) == null
              && evidence.splitter.split(line, true) == Statement.Shape.FIELDS;
      Directive directive = counts ? evidence.splitDirective() : null;
      if (directive == Directive.MACRO) {
        outerMacro = macro == null ? null : new Outer(macro, line);
        macro = macro == null ? line : macro;
      } else if (directive == Directive.ENDM && macro != null) {
        macroGaps.put(line.order(), new Gap(line, outerMacro));
        macro = null;
      } else if (directive == Directive.SECTION && macro == null) {
        outerSection = section == null ? null : new Outer(section, line);
        section = line;
      } else if (directive == Directive.ENDSECTION && macro == null && section != null) {
        sectionGaps.put(line.order(), new Gap(line, outerSection));
        section = null;
      }
    }
  }
}
