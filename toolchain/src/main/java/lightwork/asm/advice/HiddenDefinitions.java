package lightwork.asm.advice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lightwork.asm.directives.Directive;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.Locations;
import lightwork.asm.program.Macro;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.asm.source.UnreadText;
import lightwork.diag.Diagnostic;
import lightwork.diag.Location;
import lightwork.expr.Parser;
import lightwork.host.Host;
import lightwork.text.Ascii;
import lightwork.text.Text;
import lightwork.text.WordTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places that seem to define a missing name, and why each did not count; see
 * docs/reference/diagnostics.md#definitions-that-did-not-count. One pass serves all errors.
 */
final class HiddenDefinitions {
  private static final int MOST_FOR_A_NAME = 50;
  private static final int MOST_PHRASES = 10_000;

  /** Why a definition did not count, the likeliest first. */
  private enum Reason {
    SKIPPED,
    UNREAD,
    CUT_OFF,
    IN_MACRO,
    FIELD,
    OTHER_KIND,
    INDENTED,
    ODD_LABEL,
    COMMENT
  }

  /**
   * A definition.
   *
   * @param directive its operation, if that is a directive
   * @param cause the line that hid it, or the definition's own
   */
  private record Place(Reason reason, TextSpan name, @Nullable Directive directive, Line cause) {
    boolean makesOperation() {
      return directive == Directive.MACRO || directive == Directive.STRUCT;
    }
  }

  private final Evidence evidence;
  private final Statement splitter;
  private final Host host;
  private final WordTable<List<Place>> places = new WordTable<>(64);
  private final Set<Line> calledMacros = new HashSet<>();
  private @Nullable Line unendedBlock;
  private int phrasesRead;
  private boolean hasSearched;

  HiddenDefinitions(Evidence evidence, Host host) {
    this.evidence = evidence;
    this.host = host;
    splitter = evidence.splitter;
  }

  /** Points at a definition of the symbol that an error is about; null if there is none. */
  @Nullable Diagnostic explainSymbol(Diagnostic plain, Line use, boolean onlyInScope) {
    String name = plain.subject();
    Place best = null;
    for (Place place : placesOf(name)) {
      Line line = place.name().line();
      boolean matches = place.name().text().equals(name) || line.has(Pragma.SYMBOL_NO_CASE);
      if (matches && (!onlyInScope || line.scope() == use.scope())) {
        best = best == null || place.reason().compareTo(best.reason()) < 0 ? place : best;
      }
    }
    return best == null ? null : describe(plain, best);
  }

  /** The same for a macro or structure. */
  @Nullable Diagnostic explainOperation(Diagnostic plain, Line use) {
    for (Place place : placesOf(plain.subject())) {
      if (!place.makesOperation()) {
        continue;
      }
      Line line = place.name().line();
      if (place.reason() != Reason.OTHER_KIND) {
        return describe(plain, place);
      }
      if (line.order() > use.order()) {
        return plain
            .note("it is defined below", Locations.of(place.name()))
            .help("move the definition above its first use");
      }
      if (place.directive() == Directive.STRUCT) {
        return plain.help("a structure's name keeps its case; write " + place.name().text());
      }
    }
    return null;
  }

  private Diagnostic describe(Diagnostic plain, Place place) {
    String name = plain.subject();
    String here = name + " is defined here, ";
    Location at = Locations.of(place.name());
    Line cause = place.cause();
    Fields block = evidence.fields(cause);
    Location causeAt = Locations.of(cause);
    return switch (place.reason()) {
      case SKIPPED ->
          plain
              .note(here + "in text that is skipped", at)
              .note(
                  cause == evidence.omissions.unendedSkip()
                      ? "the skipping starts here, and no ENDC ends it"
                      : "the skipping starts here",
                  causeAt);
      case UNREAD ->
          plain
              .note(here + "but the line is never read", at)
              .note(
                  cause == evidence.omissions.end()
                      ? "this END stops the assembly"
                      : "the assembly stops here",
                  causeAt);
      case CUT_OFF -> plain.note(here + "after a NUL, which drops the rest of its line", at);
      case IN_MACRO ->
          plain
              .note(here + "in the body of macro " + block.label(), at)
              .note(
                  cause == unendedBlock
                      ? "this definition has no ENDM, so it takes in all the rest"
                      : calledMacros.contains(cause)
                          ? "no call of this macro has reached that line"
                          : "this macro is never called",
                  causeAt);
      case FIELD -> {
        Diagnostic field = plain.note(here + "as a field of structure " + block.label(), at);
        yield cause == unendedBlock
            ? field.note("this structure has no ENDSTRUCT", causeAt)
            : field.help("write " + block.label() + "." + name + " for its offset");
      }
      case OTHER_KIND -> otherKind(plain, place, at);
      case INDENTED ->
          plain
              .note(name + " is indented here, so it is the operation", at)
              .help("a label must start in column 1, or end in a colon");
      case ODD_LABEL ->
          plain.note("this label goes on after " + name + ", with no plain blank", at);
      case COMMENT -> plain.note(here + "but in a comment", at);
    };
  }

  private static Diagnostic otherKind(Diagnostic plain, Place place, Location at) {
    String name = plain.subject();
    if (place.directive() == Directive.STRUCT) {
      return plain
          .note(name + " is a structure, not a symbol", at)
          .help("write sizeof{" + name + "} for its size");
    }
    return place.directive() == Directive.MACRO
        ? plain.note(name + " is a macro, not a symbol", at)
        : plain.note("a label on EXPORT names a symbol, but does not define it", at);
  }

  private List<Place> placesOf(String name) {
    if (!hasSearched) {
      hasSearched = true;
      for (LineDiagnostic error : evidence.errors) {
        String subject = error.diagnostic().subject();
        if (!subject.isEmpty() && places.get(Text.bytes(subject), 0, subject.length()) == null) {
          places.put(subject, new ArrayList<>());
        }
      }
      search();
    }
    List<Place> found = places.get(Text.bytes(name), 0, name.length());
    return found == null ? List.of() : found;
  }

  private void search() {
    UnreadText unread = new UnreadText(host, evidence.program.options().includeDirectories());
    List<Line> lines = evidence.program.lines();
    Line block = null;
    Reason inBlock = Reason.IN_MACRO;
    for (Line line : lines) {
      Macro macro = line.origin().macro();
      if (macro != null) {
        calledMacros.add(macro.definition());
      }
      Line skip = evidence.omissions.skipOf(line);
      if (skip != null) {
        visitUnassembled(line, Reason.SKIPPED, skip, unread);
        continue;
      }
      Directive directive = block == null ? visit(line, null, line) : visit(line, inBlock, block);
      if (block == null && (directive == Directive.MACRO || directive == Directive.STRUCT)) {
        block = splitter.hasLabel() ? line : null;
        inBlock = directive == Directive.MACRO ? Reason.IN_MACRO : Reason.FIELD;
      } else if (directive == (inBlock == Reason.FIELD ? Directive.ENDSTRUCT : Directive.ENDM)) {
        block = null;
      }
    }
    unendedBlock = block;
    for (Line line : evidence.omissions.cutLines(lines)) {
      if (line.text()[line.end()] == 0) {
        visit(UnreadText.cutFrom(line), Reason.CUT_OFF, line);
      }
    }
    if (!lines.isEmpty()) {
      Line last = lines.get(lines.size() - 1);
      unread.after(
          last,
          evidence.omissions.unopenedInputs(),
          line -> visitUnassembled(line, Reason.UNREAD, last, unread));
    }
  }

  /** Looks at a line, and at the file that it would have included. */
  private void visitUnassembled(Line line, Reason reason, Line cause, UnreadText unread) {
    if (visit(line, reason, cause) == Directive.INCLUDE) {
      String name = splitter.cursor().quotedOrWord(' ');
      unread.include(line, name, inner -> visitUnassembled(inner, reason, cause, unread));
    }
  }

  /** Looks at a line, which is assembled if there is no reason, and gives its directive. */
  private @Nullable Directive visit(Line line, @Nullable Reason reason, Line cause) {
    if (splitter.split(line, true) != Statement.Shape.FIELDS) {
      visitComment(line, line.start());
      return null;
    }
    Directive directive = evidence.splitDirective();
    if (splitter.hasLabel()) {
      int start = splitter.labelStart();
      int end = nameEnd(line, start);
      boolean isOtherKind =
          directive == Directive.MACRO
              || directive == Directive.STRUCT
              || directive == Directive.EXPORT;
      if (end < splitter.labelEnd()) {
        add(Reason.ODD_LABEL, line, start, end, directive, line);
      } else if (reason != null || isOtherKind) {
        add(reason == null ? Reason.OTHER_KIND : reason, line, start, end, directive, cause);
      }
    } else if (splitter.hasOperation()
        && definesAt(line, splitter.operationStart(), splitter.operationEnd(), true)) {
      add(Reason.INDENTED, line, splitter.operationStart(), splitter.operationEnd(), null, line);
    }
    if (splitter.hasOperation()) {
      boolean isComment = Statement.isCommentCharacter(line.text()[splitter.operationStart()]);
      visitComment(line, isComment ? splitter.operationStart() : splitter.operandStart());
    }
    return directive;
  }

  private void visitComment(Line line, int from) {
    byte[] text = line.text();
    boolean isFirst = from < line.end() && Statement.isCommentCharacter(text[from]);
    boolean followsDefine = false;
    for (int start = from; start < line.end(); start++) {
      int end = nameEnd(line, start);
      if (end > start) {
        if (followsDefine || definesAt(line, start, end, isFirst)) {
          add(Reason.COMMENT, line, start, end, directiveAt(line, wordAfter(line, end)), line);
        }
        followsDefine =
            isFirst
                && text[start - 1] == '#'
                && end - start == 6
                && line.text(start, end).equals("define");
        isFirst = false;
        start = end;
      }
    }
  }

  /** Whether a missing name is followed by what would define it, and not prose. */
  private boolean definesAt(Line line, int nameStart, int nameEnd, boolean startsLine) {
    byte[] text = line.text();
    if (places.get(text, nameStart, nameEnd) == null) {
      return false;
    }
    int start = wordAfter(line, nameEnd);
    if (start == line.end()) {
      return startsLine && nameEnd < line.end() && text[nameEnd] == ':';
    }
    boolean mayDefine =
        text[start] == '=' || evidence.builtIns.has(text, start, nameEnd(line, start));
    if (!mayDefine || ++phrasesRead > MOST_PHRASES) {
      return false;
    }
    String rest = line.text(start, line.end());
    String word = Fields.wordAt(rest, 0);
    Directive directive = directiveAt(line, start);
    if (directive == Directive.SET || rest.startsWith("=")) {
      String value = rest.substring(directive == null ? 1 : word.length()).trim();
      String after = value.substring(Fields.wordAt(value, 0).length()).trim();
      return startsLine && (after.isEmpty() || !Ascii.isLetter(after.charAt(0)));
    }
    if (directive == null) {
      return startsLine && evidence.instruction(word, line) != null;
    }
    Directive.Family family = directive.family();
    return directive == Directive.EQU
        || family == Directive.Family.NUMBERS
        || family == Directive.Family.STRINGS
        || family == Directive.Family.BLOCKS
        || (startsLine && directive == Directive.MACRO && rest.trim().equals(word));
  }

  private @Nullable Directive directiveAt(Line line, int start) {
    return evidence.builtIns.directive(line.text(), start, nameEnd(line, start));
  }

  private static int wordAfter(Line line, int nameEnd) {
    byte[] text = line.text();
    int at = nameEnd < line.end() && text[nameEnd] == ':' ? nameEnd + 1 : nameEnd;
    while (at < line.end() && Ascii.isBlank(text[at])) {
      at++;
    }
    return at;
  }

  private static int nameEnd(Line line, int start) {
    int end = start;
    while (end < line.end() && Parser.isNameCharacter(line.text()[end])) {
      end++;
    }
    return end;
  }

  private void add(
      Reason reason, Line line, int start, int end, @Nullable Directive directive, Line cause) {
    List<Place> found = places.get(line.text(), start, end);
    if (found != null && found.size() < MOST_FOR_A_NAME) {
      found.add(new Place(reason, TextSpan.of(line, start, end), directive, cause));
    }
  }
}
