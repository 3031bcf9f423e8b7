package lightwork.asm.reading;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.source.Statement;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Collects the notes of {@code testmode}, and hides them from operands; see
 * docs/reference/pragmas.md#testmode.
 */
final class TestNoteReader {
  private final Statement statement;
  private final LineDiagnostics diagnostics;
  private final List<TestNote> notes = new ArrayList<>();
  private @Nullable TestNote current;

  TestNoteReader(Statement statement, LineDiagnostics diagnostics) {
    this.statement = statement;
    this.diagnostics = diagnostics;
  }

  List<TestNote> all() {
    return notes;
  }

  /** Starts a line under {@code testmode}. */
  void begin(Line line, boolean isAssembled) {
    if (statement.hasOperation()) {
      Cursor cursor = statement.cursor();
      int end = TestNote.find(line, statement.operationEnd());
      cursor.reset(line.text(), cursor.at(), end, cursor.isSpaced());
    }
    current = isAssembled ? TestNote.of(line) : null;
    if (current != null && current.expectsDiagnostic()) {
      line.mark(Line.EXPECTS_DIAGNOSTIC);
    }
  }

  /** Ends that line. */
  void end(Line line) {
    LineDiagnostic error = diagnostics.latestErrorOn(line);
    if (current == null
        || !(line.is(Line.BUILT_IN) || (error != null && current.expectsDiagnostic()))) {
      return;
    }
    current.requireSound();
    notes.add(current);
    // An operand that an error left unread is one more error, which the note does not expect.
    if (error != null
        && line.is(Line.BUILT_IN)
        && statement.cursor().at() == statement.operandStart()
        && error.span().start() < statement.operandStart()
        && current.expectsDiagnostic()) {
      statement.endOperand();
    }
  }
}
