package lightwork.asm.directives;

import lightwork.asm.program.Line;
import lightwork.asm.program.Locations;
import lightwork.asm.program.Macro;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.program.Scopes;
import lightwork.asm.source.Input;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.text.Cursor;
import lightwork.text.WordTable;
import org.jspecify.annotations.Nullable;

/** Defines and calls macros; see docs/reference/macros.md. */
public final class MacroDirectives implements Handler {
  private final Statement statement;
  private final Input input;
  private final Scopes scopes;
  private final ReportFacts facts;
  private final WordTable<Macro> macros = new WordTable<>(64);
  private @Nullable Macro recording;

  public MacroDirectives(Statement statement, Input input, Scopes scopes, ReportFacts facts) {
    this.statement = statement;
    this.input = input;
    this.scopes = scopes;
    this.facts = facts;
  }

  public WordTable<Macro> macros() {
    return macros;
  }

  /** The macro whose definition is being read, or null. */
  public @Nullable Macro recording() {
    return recording;
  }

  @Override
  public void assemble(Directive directive) {
    Line line = statement.line();
    if (directive == Directive.MACRO) {
      begin(line);
      return;
    }
    statement.noOperand();
    if (directive == Directive.EXITM) {
      facts.add(line, ReportFacts.CONSUMED);
      input.exitExpansion();
    } else if (recording == null) {
      statement.refuse(SourceProblem.ENDM_WITHOUT_MACRO);
    } else {
      facts.add(line, ReportFacts.CONSUMED);
      recording = null;
      scopes.endAt(line);
    }
  }

  private void begin(Line line) {
    if (!statement.hasLabel()) {
      statement.refuse(SourceProblem.MACRO_WITHOUT_NAME);
      return;
    }
    statement.takeLabel();
    facts.add(line, ReportFacts.PLAIN_LABEL | ReportFacts.CONSUMED);
    String name = statement.label().text();
    Macro old = macros.get(line.text(), statement.labelStart(), statement.labelEnd());
    if (old != null) {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.DUPLICATE_MACRO, name);
      statement.error(
          statement.label(),
          diagnostic.note("it was first defined here", Locations.of(old.definition())));
      return;
    }
    Cursor cursor = statement.cursor();
    recording = new Macro(name, line, cursor.takeText("noexpand") && cursor.atEnd());
    macros.put(name, recording);
    statement.noOperand();
  }

  /** Has the expansion of a macro read next; the statement being read is the call. */
  public void call(Macro macro) {
    Line line = statement.line();
    facts.add(line, ReportFacts.CONSUMED);
    input.call(line, macro, spelling(macro, line), statement.cursor());
  }

  /** The name as the call spells it, which is nearly always as the definition does. */
  private String spelling(Macro macro, Line line) {
    String name = macro.name();
    byte[] text = line.text();
    int start = statement.operationStart();
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) != (text[start + i] & 0xFF)) {
        return statement.operation().text();
      }
    }
    return name;
  }
}
