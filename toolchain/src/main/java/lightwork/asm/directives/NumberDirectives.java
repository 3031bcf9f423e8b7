package lightwork.asm.directives;

import lightwork.asm.encoding.Emitter;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.FieldKind;
import lightwork.asm.source.Statement;
import lightwork.text.Cursor;

/** FCB and its relatives; see docs/directives.md#numbers. */
public final class NumberDirectives implements Handler {
  private final Statement statement;
  private final OperandReader reader;
  private final Emitter emitter;
  private final TextChecks checks;

  public NumberDirectives(
      Statement statement, OperandReader reader, Emitter emitter, TextChecks checks) {
    this.statement = statement;
    this.reader = reader;
    this.emitter = emitter;
    this.checks = checks;
  }

  @Override
  public void assemble(Directive directive) {
    FieldKind kind =
        switch (directive) {
          case FDB -> FieldKind.DATA_16;
          case FDBS -> FieldKind.SWAPPED_16;
          case FQB -> FieldKind.DATA_32;
          default -> FieldKind.DATA_8;
        };
    emitter.begin();
    if (items(kind)) {
      emitter.end(statement.line());
      checks.afterListOrAddress();
    }
  }

  /** Adds a list of items to the line, and says whether all were sound. */
  boolean items(FieldKind kind) {
    Cursor cursor = statement.cursor();
    do {
      if (!reader.parse(OperandReader.BAD_EXPRESSION)) {
        return false;
      }
      emitter.field(kind, reader.operand(), 0);
    } while (cursor.take(','));
    return true;
  }
}
