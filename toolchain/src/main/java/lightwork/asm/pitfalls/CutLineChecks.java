package lightwork.asm.pitfalls;

import lightwork.asm.program.Limits;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.asm.source.UnreadText;
import lightwork.diag.SourcePitfall;
import lightwork.text.Ascii;
import lightwork.text.Utf8;

/**
 * Checks the lines that a NUL or the limit on length cut short; see
 * docs/reference/warnings.md#text-that-is-not-read-as-it-looks.
 */
public final class CutLineChecks {
  private static final int LONGEST_QUOTED = 30;

  private final LineDiagnostics diagnostics;
  private final Statement statement;

  public CutLineChecks(LineDiagnostics diagnostics) {
    this.diagnostics = diagnostics;
    statement = new Statement(diagnostics);
  }

  public void check(Line line) {
    if (statement.split(line, true) == Statement.Shape.COMMENT) {
      return;
    }
    if (line.text()[line.end()] == 0) {
      afterNul(line);
    } else if (statement.hasOperation()
        && !Statement.isCommentCharacter(line.text()[statement.operationStart()])
        && statement.cursor().peek() != ';'
        && statement.nextWord().end() == line.end()
        && !Ascii.isBlank(line.text()[line.end()])) {
      diagnostics.pitfall(statement.operation(), SourcePitfall.LINE_TOO_LONG, Limits.LINE_LENGTH);
    }
  }

  private void afterNul(Line line) {
    Line lost = UnreadText.cutFrom(line);
    String text = lost.text(lost.start(), lost.end()).trim();
    boolean inComment = line.text(line.start(), line.end()).indexOf(';') >= 0;
    if (!inComment && !text.isEmpty() && !Statement.isCommentCharacter(text.charAt(0))) {
      int end = 0;
      while (end < Math.min(text.length(), LONGEST_QUOTED)) {
        end += Utf8.length(text, end);
      }
      String quoted = '"' + text.substring(0, end) + (end < text.length() ? "...\"" : "\"");
      diagnostics.pitfall(
          TextSpan.of(line, line.end(), line.end()), SourcePitfall.TEXT_AFTER_NUL, quoted);
    }
  }
}
