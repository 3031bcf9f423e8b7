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
      if ((kind == FieldKind.DATA_8 || kind == FieldKind.DATA_16)
          && plainItems(cursor, kind.width())) {
        return true;
      }

      if (!reader.parse(OperandReader.BAD_EXPRESSION)) {
        return false;
      }
      emitter.field(kind, reader.operand(), 0);
    } while (cursor.take(','));
    return true;
  }

  /**
   * Adds the items that are just a decimal or {@code $} number which fits, and a comma or the end
   * of the line. Converted graphics and sound are megabytes of these, and they need nothing that an
   * operand offers.
   *
   * @return whether the line has ended
   */
  private boolean plainItems(Cursor cursor, int width) {
    byte[] text = cursor.text();
    Bytes code = emitter.code();
    int end = cursor.end();
    int highest = width == 1 ? 0xFF : 0xFFFF;
    int item = width == 1 ? hexBytes(text, cursor.at(), end) : cursor.at();
    while (item < end) {
      int base = text[item] == '$' ? 16 : 10;
      int first = base == 16 ? item + 1 : item;
      int at = first;
      int value = 0;
      int limit = Math.min(end, first + LONGEST_PLAIN_ITEM);
      for (int digit; at < limit && (digit = Ascii.digit(text[at])) < base; at++) {
        value = value * base + digit;
      }
      if (at == first || value > highest || (at != end && text[at] != ',')) {
        break;
      }
      if (width == 2) {
        code.add(value >> 8);
      }
      code.add(value);
      item = at + 1;
    }
    cursor.moveTo(Math.min(item, end));
    return item > end;
  }

  /** Adds the items of the commonest form, {@code $0F,}, and returns where they end. */
  private int hexBytes(byte[] text, int start, int end) {
    Bytes code = emitter.code();
    int at = start;
    for (; at + 3 < end && text[at] == '$' && text[at + 3] == ','; at += 4) {
      int high = Ascii.digit(text[at + 1]);
      int low = Ascii.digit(text[at + 2]);
      if ((high | low) > 15) {
        break;
      }
      code.add(high << 4 | low);
    }
    return at;
  }
}
