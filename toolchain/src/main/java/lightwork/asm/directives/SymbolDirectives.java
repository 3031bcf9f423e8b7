package lightwork.asm.directives;

import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.source.Statement;
import lightwork.diag.SourceProblem;
import lightwork.expr.Value;

/** EQU and SET; see docs/reference/symbols.md#equ--and-set. */
public final class SymbolDirectives implements Handler {
  private final Statement statement;
  private final OperandReader reader;
  private final Labels labels;
  private final ReportFacts facts;

  public SymbolDirectives(
      Statement statement, OperandReader reader, Labels labels, ReportFacts facts) {
    this.statement = statement;
    this.reader = reader;
    this.labels = labels;
    this.facts = facts;
  }

  @Override
  public void assemble(Directive directive) {
    statement.takeLabel();
    if (!statement.hasLabel()) {
      statement.refuse(SourceProblem.NEEDS_LABEL);
    } else if (reader.parse(OperandReader.BAD_OPERAND)) {
      Value value = reader.value();
      facts.show(statement.line(), ReportFacts.SHOWS_VALUE, value);
      labels.define(value, directive == Directive.SET);
    }
  }
}
