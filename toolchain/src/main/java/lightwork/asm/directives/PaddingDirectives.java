package lightwork.asm.directives;

import lightwork.asm.encoding.Emitter;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Section;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.sizing.Attempt;
import lightwork.asm.sizing.OpenLine;
import lightwork.asm.sizing.Outcome;
import lightwork.asm.sizing.Probe;
import lightwork.asm.sizing.Sizer;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;

/**
 * FILL and ALIGN; see docs/reference/directives.md#blocks and docs/reference/directives.md#align.
 */
public final class PaddingDirectives implements Handler {
  private final Statement statement;
  private final OperandReader reader;
  private final Addresses addresses;
  private final Sizer sizer;
  private final Emitter emitter;
  private final LineDiagnostics diagnostics;

  public PaddingDirectives(
      Statement statement,
      OperandReader reader,
      Addresses addresses,
      Sizer sizer,
      Emitter emitter,
      LineDiagnostics diagnostics) {
    this.statement = statement;
    this.reader = reader;
    this.addresses = addresses;
    this.sizer = sizer;
    this.emitter = emitter;
    this.diagnostics = diagnostics;
  }

  @Override
  public void assemble(Directive directive) {
    boolean isFill = directive == Directive.FILL;
    Operand first = reader.readKept(isFill ? OperandReader.BAD_PADDING : OperandReader.BAD_OPERAND);
    if (first == null) {
      return;
    }
    Line line = statement.line();
    if (isFill) {
      Operand count = statement.expect(',') ? reader.readKept(OperandReader.BAD_OPERAND) : null;
      if (count != null) {
        sizer.open(new OpenFill(line, first), count);
      }
      return;
    }
    Operand value =
        statement.cursor().take(',')
            ? reader.readKept(OperandReader.BAD_PADDING)
            : reader.unwritten(Constant.ZERO);
    if (value != null) {
      sizer.open(new OpenAlign(line, value), first, reader.unwritten(addresses.real()));
    }
  }

  private abstract class OpenPadding extends OpenLine {
    private final Operand value;
    private final boolean makesSpace;

    OpenPadding(Line line, Operand value) {
      super(line);
      this.value = value;
      Section section = addresses.section();
      makesSpace = section != null && section.dropsBytes();
    }

    @Override
    protected boolean isPadding() {
      return true;
    }

    void pad(int count) {
      if (makesSpace) {
        line().size(count);
      } else {
        emitter.padding(operand(0), value, count);
      }
    }
  }

  private final class OpenFill extends OpenPadding {
    OpenFill(Line line, Operand value) {
      super(line, value);
    }

    @Override
    protected Outcome attempt(Probe probe, Attempt attempt) {
      Probe.Known count = probe.constant(this, operand(0));
      if (count == null) {
        return Outcome.FAR;
      }
      if (count.number() < 0) {
        diagnostics.error(operand(0), SourceProblem.NEGATIVE_FILL, count.number());
      } else {
        pad(count.number());
      }
      return Outcome.SIZED;
    }
  }

  private final class OpenAlign extends OpenPadding {
    OpenAlign(Line line, Operand value) {
      super(line, value);
    }

    @Override
    protected Outcome attempt(Probe probe, Attempt attempt) {
      if (!operand(0).isConstant()) {
        return Outcome.FAR;
      }
      int boundary = operand(0).number();
      if (boundary < 1) {
        diagnostics.error(operand(0), SourceProblem.BAD_BOUNDARY, boundary);
        return Outcome.SIZED;
      }
      Probe.Known address = probe.constant(this, operand(1));
      if (address == null || address.number() < 0) {
        return Outcome.FAR;
      }
      pad((boundary - address.number() % boundary) % boundary);
      return Outcome.SIZED;
    }
  }
}
