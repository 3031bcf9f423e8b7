package lightwork.asm.directives;

import lightwork.asm.operands.OperandReader;
import lightwork.asm.pitfalls.ValueChecks;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Value;

/** ORG, REORG, PHASE, DEPHASE and SETDP; see docs/reference/directives.md#addresses. */
public final class AddressDirectives implements Handler {
  private static final int SETDP_NOT_CONSTANT = 44;

  private final Statement statement;
  private final OperandReader reader;
  private final Addresses addresses;
  private final ValueChecks checks;
  private final Format format;
  private final ReportFacts facts;

  public AddressDirectives(
      Statement statement,
      OperandReader reader,
      Addresses addresses,
      ValueChecks checks,
      Format format,
      ReportFacts facts) {
    this.statement = statement;
    this.reader = reader;
    this.addresses = addresses;
    this.checks = checks;
    this.format = format;
    this.facts = facts;
  }

  @Override
  public void assemble(Directive directive) {
    Line line = statement.line();
    switch (directive) {
      case ORG -> org(line);
      case REORG -> reorg(line);
      case PHASE -> phase(line);
      case DEPHASE -> dephase(line);
      default -> setDirectPage(line);
    }
  }

  private void org(Line line) {
    Operand address = reader.read(OperandReader.BAD_OPERAND);
    if (address != null) {
      addresses.org(address);
      line.mark(Line.ORG);
    }
  }

  private void reorg(Line line) {
    statement.noOperand();
    if (!addresses.reorg(line)) {
      statement.refuse(SourceProblem.REORG_WITHOUT_ORG);
    }
  }

  private void phase(Line line) {
    if (addresses.isPhased()) {
      statement.refuse(SourceProblem.NESTED_PHASE);
    } else if (reader.parse(OperandReader.BAD_OPERAND)) {
      addresses.phase(reader.value(), line);
      facts.show(line, ReportFacts.CHANGES_PHASE, addresses.here());
    }
  }

  private void dephase(Line line) {
    statement.noOperand();
    if (!addresses.isPhased()) {
      statement.refuse(SourceProblem.DEPHASE_WITHOUT_PHASE);
    }
    addresses.phase(null, line);
    facts.add(line, ReportFacts.CHANGES_PHASE);
  }

  /** See docs/reference/instructions.md#setdp. */
  private void setDirectPage(Line line) {
    if (format == Format.OBJ) {
      statement.refuse(SourceProblem.SETDP_IN_OBJECT);
    } else if (reader.parse(OperandReader.BAD_OPERAND)) {
      Value value = reader.value();
      if (value instanceof Constant page) {
        checks.page(reader.span(), page.number());
        addresses.directPage(page.number() & 0xFF);
        facts.show(line, ReportFacts.SHOWS_PAGE, page);
      } else {
        reader.reportNotConstant("the page", value, SETDP_NOT_CONSTANT);
      }
    }
  }
}
