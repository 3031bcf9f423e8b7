package lightwork.asm.advice;

import java.util.List;
import lightwork.asm.extension.ExtensionHost;
import lightwork.asm.program.Line;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.text.NameTable;
import lightwork.text.Text;

/** Explains an operation that is neither built in, nor a macro, nor a structure. */
final class UnknownOperation {
  private final Evidence evidence;
  private final HiddenDefinitions hidden;
  private final NameTable<Diagnostic> withNearNames = new NameTable<>();

  UnknownOperation(Evidence evidence, HiddenDefinitions hidden) {
    this.evidence = evidence;
    this.hidden = hidden;
  }

  Diagnostic explain(Diagnostic plain, Fields fields) {
    String name = fields.operation();
    OtherAssemblers.Row row = evidence.others.word(name);
    boolean isInstruction = row != null && row.part() == OtherAssemblers.Part.INSTRUCTIONS;
    if (isOperation(fields.label()) && !hasColon(fields) && !isInstruction) {
      return misplacedOperation(plain, fields);
    }
    if (name.indexOf(';') > 0) {
      return plain.help("put a blank before the ;");
    }
    Diagnostic defined = hidden.explainOperation(plain, fields.line());
    if (defined != null) {
      return defined;
    }
    boolean looksLikeLabel =
        fields.label().isEmpty() && (isOperation(fields.operand()) || isUsedAsSymbol(fields));
    if (row != null && (isInstruction || !looksLikeLabel)) {
      return plain.help(row.help(name));
    }
    if (name.startsWith(".") && evidence.directive(name.substring(1)) != null) {
      return plain.help("write " + name.substring(1) + ", without the dot");
    }
    if (looksLikeLabel) {
      return plain.help("a label must start in column 1, or end in a colon");
    }
    if (name.endsWith(":")) {
      return plain.help("a line has one label, and its colon must touch it");
    }
    // A label such as DATA before a misspelled operation looks like a foreign word in column 1.
    Diagnostic suggested = suggest(plain, fields);
    row = hasColon(fields) ? null : evidence.others.word(fields.label());
    boolean isForeign =
        row != null
            && (row.part() == OtherAssemblers.Part.INSTRUCTIONS || suggested.notes().isEmpty());
    return row != null && isForeign ? plain.help(row.help(fields.label())) : suggested;
  }

  private boolean isOperation(String word) {
    ExtensionHost extension = evidence.program.extension();
    boolean isExtended = extension != null && extension.words().contains(Text.lower(word));
    return !word.isEmpty()
        && (evidence.isBuiltIn(word) || evidence.macro(word) != null || isExtended);
  }

  private boolean isUsedAsSymbol(Fields fields) {
    boolean isAlone =
        fields.rest().isEmpty() || Statement.isCommentCharacter(fields.rest().charAt(0));
    return isAlone
        && !fields.rest().startsWith("#")
        && evidence.program.symbols().names().of(fields.operation()).isMentioned();
  }

  private static boolean hasColon(Fields fields) {
    return fields.line().text(fields.line().start(), fields.restStart()).indexOf(':') >= 0;
  }

  private Diagnostic misplacedOperation(Diagnostic plain, Fields fields) {
    String label = fields.label();
    Line line = fields.line();
    String first = Fields.wordAt(line.text(line.start(), line.end()), 0);
    if (first.equals(label)) {
      return plain.help(label + " in column 1 is a label; indent it to make it the operation");
    }
    Diagnostic numbered =
        plain.help(
            first + " is a line number, so " + label + " is a label; put one more blank before it");
    return first.length() > 2
        ? numbered
        : numbered.help(evidence.others.form("1F", "as a label, " + first));
  }

  private Diagnostic suggest(Diagnostic plain, Fields fields) {
    String name = fields.operation();
    Diagnostic known = withNearNames.get(name);
    if (known != null || !evidence.suggestions.allows(name)) {
      return known == null ? plain : known;
    }
    List<String> names = evidence.builtIns.names(fields.line().pragmas());
    evidence.program.macros().forEach(macro -> names.add(macro.name()));
    evidence.program.structures().forEach(structure -> names.add(structure.name()));
    ExtensionHost extension = evidence.program.extension();
    names.addAll(extension == null ? List.of() : extension.words());
    Diagnostic suggested = plain.suggest(name, names);
    withNearNames.put(name, suggested);
    return suggested;
  }
}
