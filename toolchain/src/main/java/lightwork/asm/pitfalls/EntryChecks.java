package lightwork.asm.pitfalls;

import java.util.List;
import java.util.function.Predicate;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.SourcePitfall;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import lightwork.image.IntelHex;
import org.jspecify.annotations.Nullable;

/**
 * Checks what becomes of the entry address; see docs/reference/warnings.md#addresses-and-output.
 */
public final class EntryChecks {
  private final List<Line> lines;
  private final Symbols symbols;
  private final LineDiagnostics diagnostics;

  public EntryChecks(List<Line> lines, Symbols symbols, LineDiagnostics diagnostics) {
    this.lines = lines;
    this.symbols = symbols;
    this.diagnostics = diagnostics;
  }

  /** Makes the check that a format needs, given the operand of END if the format reads it. */
  public void check(Format format, @Nullable Operand entry) {
    Line end = diagnostics.omissions().end();
    if (format == Format.FLEX && end != null) {
      unreadOperand(end);
    } else if (format == Format.IHEX && entry != null) {
      if (IntelHex.spoilsChecksum(entry.number()) && makesByte(line -> true)) {
        diagnostics.pitfall(entry, SourcePitfall.ENTRY_SPOILS_CHECKSUM);
      }
    } else if ((format == Format.DECB || format == Format.DRAGON)
        && entry == null
        && makesByte(line -> true)
        && !makesByte(line -> (line.address() & 0xFFFF) == 0)) {
      diagnostics.pitfall(TextSpan.of(lines.get(lines.size() - 1)), SourcePitfall.NOTHING_AT_ENTRY);
    }
  }

  private void unreadOperand(Line end) {
    Statement statement = new Statement(diagnostics);
    statement.split(end, true);
    Value entry =
        Statement.isCommentCharacter(statement.cursor().peek())
            ? null
            : new Rereader(symbols).expression(end, statement.operandStart());
    if (entry != null && !(entry instanceof Constant constant && constant.number() == 0)) {
      diagnostics.pitfall(statement.nextWord(), SourcePitfall.FLEX_LOSES_ENTRY);
    }
  }

  private boolean makesByte(Predicate<Line> where) {
    for (Line line : lines) {
      if (line.byteCount() > 0 && where.test(line)) {
        return true;
      }
    }
    return false;
  }
}
