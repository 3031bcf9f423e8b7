package lightwork.asm.directives;

import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Options;
import lightwork.asm.program.Origin;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.source.Input;
import lightwork.asm.source.SourceFiles;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.diag.SourceProblem;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/** INCLUDE and END; see docs/reference/conditionals-and-includes.md#include. */
public final class SourceDirectives implements Handler {
  private final Statement statement;
  private final OperandReader reader;
  private final Input input;
  private final SourceFiles files;
  private final LineDiagnostics diagnostics;
  private final Options options;
  private final ReportFacts facts;
  private @Nullable Operand entry;

  public SourceDirectives(
      Statement statement,
      OperandReader reader,
      Input input,
      SourceFiles files,
      LineDiagnostics diagnostics,
      Options options,
      ReportFacts facts) {
    this.statement = statement;
    this.reader = reader;
    this.input = input;
    this.files = files;
    this.diagnostics = diagnostics;
    this.options = options;
    this.facts = facts;
  }

  /** The operand of END, if there is one and the format has a use for it. */
  public @Nullable Operand entry() {
    return entry;
  }

  @Override
  public void assemble(Directive directive) {
    if (directive == Directive.END) {
      end(statement.line(), statement.cursor());
    } else if (statement.cursor().atEnd()) {
      statement.refuse(SourceProblem.NO_FILE_NAME);
    } else {
      include(statement.line(), statement.cursor().quotedOrWord(' '));
    }
  }

  private void include(Line line, String name) {
    String from = line.origin().path();
    SourceFiles.Found file = files.include(name, from, false);
    if (file != null) {
      facts.add(line, files.isAbsolute(name) ? 0 : ReportFacts.CONSUMED);
      input.include(line, name, file);
    } else if (options.goal() == Options.Goal.DEPEND_LENIENTLY
        || options.goal() == Options.Goal.PREPROCESS) {
      files.assume(name, from, false);
    } else {
      diagnostics.fatal(statement.since(statement.operandStart()), files.explain(name, from, true));
      input.stop();
    }
  }

  private void end(Line line, Cursor cursor) {
    boolean isIgnored = line.has(Pragma.M80_EXT) && line.origin().kind() == Origin.Kind.INCLUDE;
    if (isIgnored || !options.format().hasEntry() || cursor.atEnd() || cursor.peek() == ';') {
      cursor.skipRest();
    } else {
      entry = reader.readKept(OperandReader.BAD_OPERAND);
    }
    if (!isIgnored) {
      diagnostics.omissions().endAt(line, input.laterInputs());
      input.stop();
    }
  }
}
