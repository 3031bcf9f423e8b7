package lightwork.asm.pitfalls;

import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.TextSpan;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.SourcePitfall;
import lightwork.expr.Constant;
import lightwork.text.Bytes;

/**
 * Judges the comments that may be the rest of an operand; see
 * docs/reference/warnings.md#text-that-is-not-read-as-it-looks. It needs the whole source.
 */
final class CommentChecks {
  private final LineDiagnostics diagnostics;
  private final Rereader rereader;
  private final Bytes code;

  CommentChecks(LineDiagnostics diagnostics, Symbols symbols, Bytes code) {
    this.diagnostics = diagnostics;
    this.code = code;
    rereader = new Rereader(symbols);
  }

  /** Checks the first word of a comment that starts with a comma, after an operand with none. */
  void afterLoneItem(TextSpan word) {
    if (!isOwnText(word)) {
      diagnostics.pitfall(word, SourcePitfall.SPLIT_OPERAND, word.text());
    }
  }

  /** Checks the first word of a comment that starts with an operator or a comma. */
  void afterExpression(TextSpan word) {
    if (rereader.readsAsOperands(word.line(), word.start())
        && !isOwnText(word)
        && !isOwnValue(word)) {
      diagnostics.pitfall(word, SourcePitfall.OPERAND_IN_COMMENT, word.text());
    }
  }

  /** Disassemblers show a line's bytes as ASCII, with a dot or nothing for those that have none. */
  private boolean isOwnText(TextSpan word) {
    Line line = word.line();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < line.byteCount(); i++) {
      int c = code.get(line.firstByte() + i) & 0x7F;
      if (c >= ' ' && c != '.' && c != 0x7F) {
        text.append((char) c);
      }
    }
    return text.toString().contains(word.text().replace(".", ""));
  }

  /** People give the last byte or word once more, with its sign or in binary. */
  private boolean isOwnValue(TextSpan word) {
    Line line = word.line();
    int first = line.text()[word.start()];
    return (first == '-' || first == '%')
        && line.byteCount() > 0
        && rereader.expression(line, word.start()) instanceof Constant value
        && (value.number() & 0xFF) == code.get(line.firstByte() + line.byteCount() - 1);
  }
}
