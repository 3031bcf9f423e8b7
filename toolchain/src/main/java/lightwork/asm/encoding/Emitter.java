package lightwork.asm.encoding;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.pitfalls.ValueChecks;
import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Limits;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.TextSpan;
import lightwork.asm.symbols.Operand;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.text.Bytes;

/**
 * Makes the bytes of lines, one line at a time, in the order in which they are sized. A value that
 * is known goes in at once; any other leaves a {@link Field}.
 */
public final class Emitter {
  private final Bytes code = new Bytes(4096);
  private final List<Field> fields = new ArrayList<>();
  private final FieldWriter writer;
  private final LineDiagnostics diagnostics;
  private int start;

  public Emitter(LineDiagnostics diagnostics, ValueChecks checks) {
    this.diagnostics = diagnostics;
    writer = new FieldWriter(diagnostics, checks);
  }

  /** The bytes of all lines. */
  public Bytes code() {
    return code;
  }

  List<Field> fields() {
    return fields;
  }

  FieldWriter writer() {
    return writer;
  }

  /** Starts the bytes of a line, and returns where to add them. */
  public Bytes begin() {
    start = code.size();
    return code;
  }

  /** Adds a field, with the direct page or offset that was assumed for it. */
  public void field(FieldKind kind, Operand operand, int assumed) {
    if (operand.isConstant() && FieldWriter.isPlain(kind, operand, assumed)) {
      if (kind.width() == 1) {
        code.add(operand.number());
      } else {
        code.word(operand.number());
      }
    } else {
      checkedField(kind, operand, assumed);
    }
  }

  /** The same for a kind that is seldom or never {@link FieldKind#takesPlainly plain}. */
  public void checkedField(FieldKind kind, Operand operand, int assumed) {
    int position = code.size();
    for (int i = kind.width(); i > 0; i--) {
      code.add(0);
    }
    if (operand.isConstant() && kind != FieldKind.JUMP_TARGET) {
      writer.write(code, position, kind, operand, assumed);
    } else {
      fields.add(new Field(operand.kept(), kind, position - start, assumed));
    }
  }

  /** Makes the line of a count from so many zeros. */
  public void zeros(Operand count, int size) {
    if (hasRoom(count, size)) {
      begin().repeat(0, size);
      end(count.line());
    }
  }

  /** Makes the line of a count from so many bytes of a value. */
  public void padding(Operand count, Operand value, int size) {
    if (hasRoom(count, size)) {
      begin().repeat(value.isConstant() ? value.number() : 0, size);
      end(count.line());
      if (value.isConstant()) {
        writer.write(code, start, FieldKind.PADDING, value, 0);
      } else {
        fields.add(new Field(value, FieldKind.PADDING, 0, 0));
      }
    }
  }

  /** Whether the program can take so many more bytes; if not, that is an error at the span. */
  public boolean hasRoom(TextSpan span, int count) {
    boolean fits = count <= Limits.PROGRAM_BYTES - code.size();
    if (!fits) {
      diagnostics.error(span, SourceProblem.PROGRAM_TOO_LARGE, Limits.PROGRAM_BYTES >> 20);
    }
    return fits;
  }

  /** Gives a line the bytes since {@link #begin}. */
  public void end(Line line) {
    if (code.size() > Limits.PROGRAM_BYTES) {
      throw new Failure(SourceProblem.PROGRAM_TOO_LARGE, Limits.PROGRAM_BYTES >> 20);
    }
    line.bytes(start, code.size() - start);
  }
}
