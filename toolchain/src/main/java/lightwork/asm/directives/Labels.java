package lightwork.asm.directives;

import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.Line;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Name;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Value;

/** Defines the label of the statement being read; see docs/reference/symbols.md#labels. */
public final class Labels {
  private final Statement statement;
  private final Symbols symbols;
  private final TextChecks checks;

  public Labels(Statement statement, Symbols symbols, TextChecks checks) {
    this.statement = statement;
    this.symbols = symbols;
    this.checks = checks;
  }

  public Name name() {
    return symbols
        .names()
        .of(statement.line().text(), statement.labelStart(), statement.labelEnd());
  }

  public void define(Value value, boolean isSet) {
    Name name = name();
    if (!name.isValid()) {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.BAD_SYMBOL, name);
      boolean hasComment = name.toString().indexOf(';') > 0;
      statement.error(
          statement.label(), hasComment ? diagnostic.help("put a blank before the ;") : diagnostic);
      return;
    }
    if (name.hasHighByte()) {
      checks.labelWithHighByte();
    }
    Line line = statement.line();
    symbols
        .definitions()
        .define(name, value, isSet, line, statement.labelStart(), statement.labelEnd());
  }
}
