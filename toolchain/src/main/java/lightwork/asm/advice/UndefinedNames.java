package lightwork.asm.advice;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.directives.Conditions;
import lightwork.asm.directives.Directive;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.Locations;
import lightwork.asm.program.Macro;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.TextSpan;
import lightwork.asm.symbols.Name;
import lightwork.asm.symbols.Symbol;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.Diagnostic;
import lightwork.diag.Location;
import lightwork.diag.SourceProblem;
import lightwork.expr.Parser;
import lightwork.expr.Value;
import lightwork.text.Ascii;
import lightwork.text.NameTable;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Explains a name that has no value: undefined, exported but undefined, or needed too early. */
final class UndefinedNames {
  private static final int MOST_NAMESAKES = 100;
  private static final int MOST_COMPARED = 20_000;

  private final Evidence evidence;
  private final Symbols symbols;
  private final HiddenDefinitions hidden;
  private final RegisterAdvice registers;
  private final NameTable<Diagnostic> explained = new NameTable<>();
  private boolean namedOs9;

  UndefinedNames(Evidence evidence, HiddenDefinitions hidden) {
    this.evidence = evidence;
    this.hidden = hidden;
    symbols = evidence.program.symbols();
    registers = new RegisterAdvice(evidence);
  }

  Diagnostic explain(Diagnostic plain, TextSpan span, Fields fields) {
    String name = plain.subject();
    Line use = span.line();
    Symbol later = plain.is(SourceProblem.NOT_KNOWN_YET) ? evidence.symbol(name, use) : null;
    if (later != null) {
      return definedLater(plain, later, fields);
    }
    String register = span.text().equals(name) ? registers.cure(span, fields) : null;
    if (register != null) {
      Diagnostic found = hidden.explainSymbol(plain, use, false);
      return (found == null ? plain : found).help(register);
    }
    boolean isLocal = symbols.names().of(name).isLocal(!use.has(Pragma.DOLLAR_NOT_LOCAL));
    Macro macro = use.origin().macro();
    String key =
        plain.message()
            + (isLocal ? " " + use.scope() : "")
            + (macro == null ? "" : " " + macro.name());
    Diagnostic diagnostic = explained.get(key);
    if (diagnostic == null) {
      diagnostic = cause(span.text().equals(name) ? plain : noteUser(plain, use), use, isLocal);
      explained.put(key, diagnostic);
    }
    return diagnostic;
  }

  private Diagnostic definedLater(Diagnostic plain, Symbol symbol, Fields fields) {
    Line line = symbol.line();
    if (line == null || line.order() < fields.line().order()) {
      return plain;
    }
    Diagnostic diagnostic = plain.note(symbol.name() + " is defined below", Locations.of(line));
    if (canMoveUp(evidence.fields(line), fields.line())) {
      return diagnostic.help("move the definition above this line");
    }
    if (!isCondition(plain)) {
      return diagnostic.help("give the value by an EQU of its own, above this line");
    }
    return diagnostic.help(
        symbol.section() == null
            ? "move the test below that line, or write ASSERT, which tests the final addresses"
            : "move the test below that line; in a section, only a difference of labels is a number");
  }

  /** Whether a definition would have the same value above a line. */
  private boolean canMoveUp(Fields definition, Line use) {
    Directive directive = evidence.directive(definition.operation());
    String text =
        definition.line().has(Pragma.NEW_SOURCE) ? definition.rest() : definition.operand();
    for (int start = 0; start < text.length() && text.charAt(start) != ';'; start++) {
      int end = start;
      while (end < text.length() && Parser.isNameCharacter(text.charAt(end))) {
        end++;
      }
      String word = text.substring(start, end);
      Symbol symbol = word.isEmpty() ? null : evidence.symbol(word, definition.line());
      Line line = symbol == null ? null : symbol.line();
      boolean isAddress = word.equals(".") || (word.isEmpty() && text.charAt(start) == '*');
      if (isAddress || (line != null && line.order() > use.order())) {
        return false;
      }
      start = end;
    }
    return directive == Directive.EQU || directive == Directive.SET;
  }

  static boolean isCondition(Diagnostic diagnostic) {
    return diagnostic.kind().wording().code() == Conditions.NOT_CONSTANT;
  }

  private Diagnostic cause(Diagnostic plain, Line use, boolean isLocal) {
    String name = plain.subject();
    Symbol namesake = nearestNamesake(symbols.names().of(name), use);
    boolean isElsewhere = namesake != null && namesake.name().toString().equals(name);
    Diagnostic found = hidden.explainSymbol(plain, use, isLocal && isElsewhere);
    if (found != null) {
      return found;
    }
    if (namesake != null) {
      return isElsewhere ? otherScope(plain, namesake, use) : otherCase(plain, namesake);
    }
    String cure = cureForSpelling(name, use);
    if (cure != null) {
      return plain.help(cure);
    }
    Diagnostic suggested = suggest(plain);
    return suggested.notes().size() > plain.notes().size() ? suggested : fromOutside(plain);
  }

  private @Nullable String cureForSpelling(String name, Line use) {
    String lower = Text.lower(name);
    if (lower.equals("narg")) {
      return evidence.others.form("NARG", name);
    }
    if (lower.equals("?rts")) {
      return "?RTS is a branch target only under pragma qrts";
    }
    Macro macro = use.origin().macro();
    int parameter =
        macro == null
            ? -1
            : Text.split(evidence.fields(macro.definition()).operand(), ",").indexOf(name);
    if (parameter >= 0) {
      return "arguments have no names, as the text after MACRO is a comment; write \\"
          + (parameter + 1);
    }
    return null;
  }

  /** The digits of a name such as C000 or FFH; empty for one such as FACE, which may be a word. */
  private static String hexDigits(String name) {
    boolean hasSuffix = Text.lower(name).endsWith("h");
    String digits = name.substring(0, name.length() - (hasSuffix ? 1 : 0));
    boolean isWord =
        !hasSuffix && !digits.equalsIgnoreCase("ff") && !digits.equalsIgnoreCase("ffff");
    for (int i = 0; i < digits.length(); i++) {
      if (Ascii.digit(digits.charAt(i)) > 15) {
        return "";
      }
      isWord &= !Ascii.isDigit(digits.charAt(i));
    }
    return !isWord && (digits.length() == 2 || digits.length() == 4) ? digits : "";
  }

  /** The advice for a name that nothing in the source resembles. */
  private Diagnostic fromOutside(Diagnostic plain) {
    String name = plain.subject();
    if (isOs9Name(name)) {
      boolean isFirst = !namedOs9;
      namedOs9 = true;
      return isFirst
          ? plain.help(
              "names such as "
                  + name
                  + " come from the OS-9 definitions; USE the defsfile or os9.d that has them")
          : plain;
    }
    if (!hexDigits(name).isEmpty()) {
      return plain.help("if it is a hexadecimal number, write $" + hexDigits(name));
    }
    if (plain.is(SourceProblem.NOT_KNOWN_YET)) {
      String define = "nothing defines it; give -D" + name + "=0 or another value";
      return plain.help(
          isCondition(plain)
              ? define + ", test it with IFDEF, or write pragma condundefzero to take it for 0"
              : define);
    }
    if (plain.is(SourceProblem.UNDEFINED_EXPORT)) {
      return plain.help("if another file defines it, IMPORT it, or use pragma importundefexport");
    }
    return evidence.program.options().format() == Format.OBJ
        ? plain.help("if another file defines it, IMPORT it, or use pragma undefextern")
        : plain;
  }

  private static boolean isOs9Name(String name) {
    String upper = Text.upper(name);
    return upper.startsWith("SS.")
        || (upper.indexOf('$') == 1 && "IFEMS".indexOf(upper.charAt(0)) >= 0);
  }

  /** Points at the definition through which a line came to need a name. */
  private Diagnostic noteUser(Diagnostic diagnostic, Line use) {
    if (!evidence.suggestions.allows(diagnostic.subject())) {
      return diagnostic;
    }
    for (Symbol symbol : symbols.table().all()) {
      Line line = symbol.line();
      if (line != null
          && line != use
          && symbol.value().has(Value.NAMES)
          && Parser.indexOfName(line.text(line.start(), line.end()), diagnostic.subject()) > 0) {
        return diagnostic.note("the value of " + symbol.name() + " needs it", Locations.of(line));
      }
    }
    return diagnostic;
  }

  /** The nearest symbol of this spelling, or else one that differs only in case. */
  private @Nullable Symbol nearestNamesake(Name name, Line use) {
    Symbol nearest = null;
    long least = Long.MAX_VALUE;
    for (Symbol symbol : around(evidence.namesakes(name), use)) {
      Line line = symbol.line();
      long distance = line == null ? 0 : Math.abs(line.order() - use.order());
      distance += symbol.name() == name ? 0 : Integer.MAX_VALUE;
      if (distance < least) {
        nearest = symbol;
        least = distance;
      }
    }
    return nearest;
  }

  /** The few that are closest to a line, of some symbols in order of definition. */
  private static List<Symbol> around(List<Symbol> all, Line use) {
    int low = 0;
    int high = all.size();
    while (high - low > MOST_NAMESAKES) {
      int middle = (low + high) >>> 1;
      Line line = all.get(middle).line();
      if (line == null || line.order() < use.order()) {
        low = middle;
      } else {
        high = middle + 1;
      }
    }
    return all.subList(low, high);
  }

  private static Diagnostic otherCase(Diagnostic plain, Symbol symbol) {
    Line line = symbol.line();
    String fact = symbol.name() + " differs only in case";
    Diagnostic noted =
        line == null
            ? plain.note(fact + "; -D defines it")
            : plain.note(fact + ", and is defined here", Locations.of(line));
    return noted
        .help("did you mean " + symbol.name() + "?")
        .help("names differ by case, unless defined under pragma symbolnocase");
  }

  private Diagnostic otherScope(Diagnostic plain, Symbol symbol, Line use) {
    Line definition = symbol.line();
    boolean byDollar = !symbol.name().isLocal(false);
    String cure =
        byDollar
            ? "$ makes a name local, unless pragma dollarnotlocal is on"
            : "@ or ? makes a name local; a comment line, unlike an empty one, keeps the scope";
    if (definition == null) {
      return plain.note("-D defines it as a global name").help(cure);
    }
    Location at = Locations.of(definition);
    if (!symbol.isLocal()) {
      return plain.note(symbol.name() + " is defined here, as a global name", at).help(cure);
    }
    Diagnostic noted = plain.note(symbol.name() + " is defined here, in another scope", at);
    boolean definedFirst = definition.order() < use.order();
    Line end = symbols.scopes().endOf(definedFirst ? definition.scope() : use.scope());
    if (end == null || end.order() > Math.max(definition.order(), use.order())) {
      noted = noted.note("each macro call has a scope of its own");
      return noted.help(
          byDollar ? cure : "@ or ? makes a name local; leave it out to share the name");
    }
    boolean isEmpty = evidence.fields(end).operation().isEmpty();
    String cause = isEmpty ? "the empty line" : end.text(end.start(), end.end()).trim();
    String whose = definedFirst ? "its scope" : "the scope of this line";
    return noted
        .note(cause + " at line " + Locations.fileLine(end) + " ended " + whose, Locations.of(end))
        .help(
            isEmpty || byDollar
                ? cure
                : "@ or ? makes a name local; leave it out to share the name");
  }

  private Diagnostic suggest(Diagnostic plain) {
    String name = plain.subject();
    if (!evidence.suggestions.allows(name)) {
      return plain;
    }
    List<String> names = new ArrayList<>();
    List<Symbol> all = symbols.table().all();
    for (int i = 0; i < Math.min(all.size(), MOST_COMPARED); i++) {
      String other = all.get(i).name().toString();
      if (!isOs9Name(name) || other.regionMatches(true, 0, name, 0, 2)) {
        names.add(other);
      }
    }
    return plain.suggest(name, names);
  }
}
