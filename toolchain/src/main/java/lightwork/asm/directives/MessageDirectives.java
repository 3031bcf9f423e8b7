package lightwork.asm.directives;

import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;

/** ERROR, WARNING and the ignored directives, all of which take the rest of the line as text. */
public final class MessageDirectives implements Handler {
  private final Statement statement;
  private final ConditionalDirectives conditionals;
  private final LineDiagnostics diagnostics;

  public MessageDirectives(
      Statement statement, ConditionalDirectives conditionals, LineDiagnostics diagnostics) {
    this.conditionals = conditionals;
    this.statement = statement;
    this.diagnostics = diagnostics;
  }

  @Override
  public void assemble(Directive directive) {
    if (directive == Directive.IGNORED || conditionals.isInDoubt()) {
      statement.cursor().skipRest();
      return;
    }
    String text = statement.cursor().rest();
    if (directive == Directive.ERROR) {
      statement.error(statement.operation(), SourceProblem.USER_ERROR, text);
    } else {
      String shown = text.isEmpty() ? "the source has this " + directive : text;
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.USER_WARNING, shown);
      diagnostics.warning(statement.operation(), diagnostic, "Error " + text);
    }
  }
}
