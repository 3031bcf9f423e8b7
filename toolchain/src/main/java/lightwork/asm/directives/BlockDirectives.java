package lightwork.asm.directives;

import lightwork.asm.encoding.Emitter;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.sizing.Attempt;
import lightwork.asm.sizing.OpenLine;
import lightwork.asm.sizing.Outcome;
import lightwork.asm.sizing.Probe;
import lightwork.asm.sizing.Sizer;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.diag.SourceProblem;

/** RMB, ZMB and their relatives; see docs/reference/directives.md#blocks. */
public final class BlockDirectives implements Handler {
  private final Statement statement;
  private final OperandReader reader;
  private final Addresses addresses;
  private final Sizer sizer;
  private final Emitter emitter;
  private final LineDiagnostics diagnostics;
  private final ReportFacts facts;

  public BlockDirectives(
      Statement statement,
      OperandReader reader,
      Addresses addresses,
      Sizer sizer,
      Emitter emitter,
      LineDiagnostics diagnostics,
      ReportFacts facts) {
    this.statement = statement;
    this.reader = reader;
    this.addresses = addresses;
    this.sizer = sizer;
    this.emitter = emitter;
    this.diagnostics = diagnostics;
    this.facts = facts;
  }

  @Override
  public void assemble(Directive directive) {
    Line line = statement.line();
    if (directive.reserves()) {
      addresses.reserve();
      facts.add(
          line,
          addresses.movesOnlyData()
              ? ReportFacts.RESERVES | ReportFacts.DATA_ONLY
              : ReportFacts.RESERVES);
      if (addresses.hasDataCounter() && facts.areWanted()) {
        facts.show(line, ReportFacts.SHOWS_DATA_ADDRESS, addresses.dot());
      }
    }
    Operand count = reader.read(OperandReader.BAD_EXPRESSION);
    if (count != null && count.isConstant()) {
      settle(directive, count);
    } else if (count != null) {
      sizer.open(new OpenBlock(line, directive), count);
    }
  }

  private void settle(Directive directive, Operand count) {
    Line line = count.line();
    long size = (long) count.number() * directive.unit();
    if (size < 0) {
      SourceProblem problem =
          directive.reserves() ? SourceProblem.NEGATIVE_RESERVATION : SourceProblem.NEGATIVE_ZEROS;
      diagnostics.error(count, problem, count.number());
    } else if (size > Integer.MAX_VALUE) {
      diagnostics.error(
          count,
          SourceProblem.BLOCK_TOO_LARGE,
          count.number(),
          Integer.MAX_VALUE / directive.unit());
    } else if (directive.reserves()) {
      line.size((int) size);
    } else {
      emitter.zeros(count, (int) size);
    }
  }

  private final class OpenBlock extends OpenLine {
    private final Directive directive;

    OpenBlock(Line line, Directive directive) {
      super(line);
      this.directive = directive;
    }

    @Override
    protected Outcome attempt(Probe probe, Attempt attempt) {
      if (!operand(0).isConstant()) {
        return Outcome.FAR;
      }
      settle(directive, operand(0));
      return Outcome.SIZED;
    }
  }
}
