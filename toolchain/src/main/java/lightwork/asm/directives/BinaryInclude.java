package lightwork.asm.directives;

import lightwork.asm.encoding.Emitter;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.TextSpan;
import lightwork.asm.sizing.Attempt;
import lightwork.asm.sizing.OpenLine;
import lightwork.asm.sizing.Outcome;
import lightwork.asm.sizing.Probe;
import lightwork.asm.sizing.Sizer;
import lightwork.asm.source.SourceFiles;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/** INCLUDEBIN; see docs/reference/directives.md#includebin. */
public final class BinaryInclude implements Handler {
  private final Statement statement;
  private final OperandReader reader;
  private final SourceFiles files;
  private final Sizer sizer;
  private final Emitter emitter;
  private final LineDiagnostics diagnostics;

  public BinaryInclude(
      Statement statement,
      OperandReader reader,
      SourceFiles files,
      Sizer sizer,
      Emitter emitter,
      LineDiagnostics diagnostics) {
    this.statement = statement;
    this.reader = reader;
    this.files = files;
    this.sizer = sizer;
    this.emitter = emitter;
    this.diagnostics = diagnostics;
  }

  @Override
  public void assemble(Directive directive) {
    Cursor cursor = statement.cursor();
    if (cursor.atEnd()) {
      statement.refuse(SourceProblem.NO_FILE_NAME);
      return;
    }
    Line line = statement.line();
    String name = cursor.quotedOrWord(',');
    SourceFiles.Found file = files.include(name, line.origin().path(), true);
    if (file == null) {
      Diagnostic diagnostic = files.explain(name, line.origin().path(), diagnostics.explains(name));
      statement.error(statement.since(statement.operandStart()), diagnostic);
      files.assume(name, line.origin().path(), true);
      return;
    }
    Operand offset = optionalOperand();
    Operand length = optionalOperand();
    offset = offset == null ? reader.unwritten(Constant.ZERO) : offset;
    if (length == null) {
      sizer.open(new OpenFile(line, file.content(), false), offset);
    } else {
      sizer.open(new OpenFile(line, file.content(), true), offset, length);
    }
  }

  /** An operand that is empty, or that breaks off unfinished, is absent. */
  private @Nullable Operand optionalOperand() {
    if (!statement.cursor().take(',')) {
      return null;
    }
    if (reader.tryParse()) {
      return reader.operand().kept();
    }
    if (reader.parser().fault() != SourceProblem.MISSING_TERM) {
      reader.report(OperandReader.BAD_OPERAND);
    }
    return null;
  }

  private final class OpenFile extends OpenLine {
    private final byte[] content;
    private final boolean hasLength;

    OpenFile(Line line, byte[] content, boolean hasLength) {
      super(line);
      this.content = content;
      this.hasLength = hasLength;
    }

    @Override
    protected Outcome attempt(Probe probe, Attempt attempt) {
      if (!operand(0).isConstant() || (hasLength && !operand(1).isConstant())) {
        return Outcome.FAR;
      }
      int offset = operand(0).number();
      int start = offset < 0 ? offset + content.length : offset;
      int rest = content.length - start;
      int length = hasLength ? operand(1).number() : rest;
      if (start < 0 || rest < 0) {
        diagnostics.error(operand(0), SourceProblem.INCLUDEBIN_START, offset, content.length);
      } else if (length < 0 || length > rest) {
        diagnostics.error(operand(1), SourceProblem.INCLUDEBIN_LENGTH, length, rest);
      } else if (emitter.hasRoom(TextSpan.of(line()), length)) {
        emitter.begin().add(content, start, length);
        emitter.end(line());
      }
      return Outcome.SIZED;
    }
  }
}
