package lightwork.asm.directives;

import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.Line;
import lightwork.asm.source.Statement;
import lightwork.diag.SourceProblem;
import lightwork.expr.Value;

/** EQU and SET; see docs/reference/symbols.md#equ--and-set. */
public final class SymbolDirectives implements Handler {
  private final Statement statement;
  private final OperandReader reader;
  private final Labels labels;

  public SymbolDirectives(Statement statement, OperandReader reader, Labels labels) {
    this.statement = statement;
    this.reader = reader;
    this.labels = labels;
  }

  @Override
  public void assemble(Directive directive) {
    statement.takeLabel();
    if (!statement.hasLabel()) {
      statement.refuse(SourceProblem.NEEDS_LABEL);
    } else if (reader.parse(OperandReader.BAD_OPERAND)) {
      Value value = reader.value();
      statement.line().show(Line.SHOWS_VALUE, value);
      labels.define(value, directive == Directive.SET);
    }
  }
}
