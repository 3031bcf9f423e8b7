package lightwork.asm.directives;

import lightwork.asm.encoding.Emitter;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.FieldKind;
import lightwork.asm.source.Statement;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Cursor;

/** FCB and its relatives; see docs/reference/directives.md#numbers. */
public final class NumberDirectives implements Handler {
  private static final int LONGEST_PLAIN_ITEM = 5;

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
      if (kind == FieldKind.DATA_8 || kind == FieldKind.DATA_16) {
        plainItems(cursor, kind.width());
      }

      if (!reader.parse(OperandReader.BAD_EXPRESSION)) {
        return false;
      }
      emitter.field(kind, reader.operand(), 0);
    } while (cursor.take(','));
    return true;
  }

  /**
   * Adds the items that are just a decimal or {@code $} number which fits, and a comma. Converted
   * graphics and sound are megabytes of these, and they need nothing that an operand offers.
   */
  private void plainItems(Cursor cursor, int width) {
    byte[] text = cursor.text();
    Bytes code = emitter.code();
    int end = cursor.end();
    int item = cursor.at();
    while (item < end) {
      int base = text[item] == '$' ? 16 : 10;
      int first = base == 16 ? item + 1 : item;
      int limit = Math.min(end, first + LONGEST_PLAIN_ITEM);
      int at = first;
      int value = 0;
      for (int digit; at < limit && (digit = Ascii.digit(text[at])) < base; at++) {
        value = value * base + digit;
      }
      if (at == first || at == end || text[at] != ',' || value >>> (8 * width) != 0) {
        break;
      }
      if (width == 2) {
        code.add(value >> 8);
      }
      code.add(value);
      item = at + 1;
    }
    cursor.moveTo(item);
  }
}
