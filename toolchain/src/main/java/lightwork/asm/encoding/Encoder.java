package lightwork.asm.encoding;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Budget;
import lightwork.expr.Constant;
import lightwork.expr.Operation;
import lightwork.expr.Operator;
import lightwork.expr.Value;
import lightwork.text.Bytes;

/** The stage that fills in the fields whose values were not known when their lines were read. */
public final class Encoder {
  private final Bytes code;
  private final Symbols symbols;
  private final LineDiagnostics diagnostics;
  private final Budget budget;
  private final FieldWriter writer;
  private final List<Reference> references = new ArrayList<>();

  private Encoder(Emitter emitter, Symbols symbols, LineDiagnostics diagnostics, Budget budget) {
    this.symbols = symbols;
    this.diagnostics = diagnostics;
    this.budget = budget;
    code = emitter.code();
    writer = emitter.writer();
  }

  /** Completes the bytes, and returns the fields that are left to a linker, in source order. */
  public static List<Reference> encode(
      Emitter emitter, Symbols symbols, LineDiagnostics diagnostics, Budget budget) {
    Encoder encoder = new Encoder(emitter, symbols, diagnostics, budget);
    List<Field> fields = emitter.fields();
    for (int i = 0; i < fields.size(); i++) {
      encoder.fill(fields.get(i));
    }
    encoder.references.sort((a, b) -> a.line().order() - b.line().order());

    return encoder.references;
  }

  private void fill(Field field) {
    Operand operand = field.operand();
    Line line = operand.line();
    if (!line.is(Line.BYTES)) {
      return; // The line was rejected, and a testmode note expected that.
    }
    if (operand.has(Value.SIZES)) {
      symbols.operands().refresh(operand);
    }
    if (field.kind() == FieldKind.JUMP_TARGET) {
      checkJumpDistance(operand);
    }
    if (!operand.isConstant()) {
      leaveToLinker(field);
      return;
    }

    writer.write(code, line.firstByte() + field.offset(), field.kind(), operand, field.assumed());
    for (int i = 0; field.kind() == FieldKind.PADDING && i < line.size(); i++) {
      code.set(line.firstByte() + i, operand.number());
    }
  }

  private void checkJumpDistance(Operand target) {
    Line line = target.line();
    Value size = new Constant(line.size());
    Value distance = OperandReader.distance(target.value(), size, line.addressValue());
    if (symbols.resolver().resolve(distance, line) instanceof Constant constant) {
      int number = constant.number();
      writer.warnOfSizeIf(number == (byte) number, target, "the distance ", number);
    }
  }

  /** See docs/reference/sections.md#operands-that-the-linker-completes. */
  private void leaveToLinker(Field field) {
    Operand operand = field.operand();
    Value value = operand.value();
    switch (field.kind()) {
      case MASK -> refuse(operand, SourceProblem.MASK_NOT_CONSTANT, "", "");
      case FIRST_BIT, SECOND_BIT -> refuse(operand, SourceProblem.BIT_NOT_CONSTANT, "", "");
      case OFFSET_5, IMPLIED_OFFSET ->
          refuse(operand, SourceProblem.NOT_LINKABLE, "a 5-bit offset", "< or no prefix");
      case SHORT_BRANCH -> {
        String cure = FieldWriter.longMnemonic(operand) + ", or pragma autobranchlength";
        refuse(operand, SourceProblem.NOT_LINKABLE, "a short branch", cure);
      }
      case PADDING -> {
        for (int i = 0; i < operand.line().size(); i++) {
          refer(operand, i, 1, value);
        }
      }
      case SWAPPED_16 -> {
        refer(operand, field.offset(), 1, value);
        Value high = new Operation(Operator.DIVIDE, value, new Constant(256));
        refer(operand, field.offset() + 1, 1, high);
      }
      default -> refer(operand, field.offset(), field.kind().width(), value);
    }
  }

  private void refer(Operand operand, int offset, int width, Value value) {
    budget.keep(value.weight() + 1);
    references.add(new Reference(operand, offset, width, value));
  }

  private void refuse(Operand operand, SourceProblem problem, String field, String cure) {
    String cause = symbols.unknowns().describe(operand.value());
    diagnostics.valueError(operand, Diagnostic.of(problem, operand.text(), cause, field, cure));
  }
}
