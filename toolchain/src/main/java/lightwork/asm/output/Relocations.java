package lightwork.asm.output;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.encoding.Reference;
import lightwork.asm.program.Limits;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.Section;
import lightwork.asm.symbols.Import;
import lightwork.asm.symbols.Unknowns;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Operation;
import lightwork.expr.Operator;
import lightwork.expr.Product;
import lightwork.expr.Sum;
import lightwork.expr.Value;
import lightwork.object.ObjectSection;
import lightwork.object.OperatorCode;
import lightwork.object.Relocation;
import lightwork.object.Term;

/** Turns references into relocations; see docs/reference/object-format.md#relocations. */
final class Relocations {
  private Relocations() {}

  /** The relocations of a section, in file order. */
  static List<Relocation> of(
      List<Reference> references, Unknowns unknowns, LineDiagnostics diagnostics) {
    List<Relocation> relocations = new ArrayList<>();
    for (int i = references.size() - 1; i >= 0; i--) {
      Reference reference = references.get(i);
      Value value = unknowns.inFull(reference.value());
      if (value == null) {
        diagnostics.error(
            reference.span(), SourceProblem.RELOCATION_TOO_LONG, Limits.RELOCATION_TERMS);
        continue;
      }
      Line line = reference.line();
      boolean isUnwritten = line.has(Pragma.NO_OUTPUT);
      int offset = line.address() + (isUnwritten ? 0 : reference.offset());
      if (reference.width() == 4) {
        // The 65535 and 65536 of the two halves are cut to 16 bits, so neither can be linked.
        Value low = new Operation(Operator.BIT_AND, value, new Constant(0xFFFF));
        Value high = new Operation(Operator.DIVIDE, value, new Constant(0x10000));
        relocations.add(relocation(low, 2, isUnwritten ? offset : offset + 2));
        relocations.add(relocation(high, 2, offset));
      } else {
        relocations.add(relocation(value, reference.width(), offset));
      }
    }
    return relocations;
  }

  private static Relocation relocation(Value value, int width, int offset) {
    List<Term> terms = new ArrayList<>();
    if (width == 1) {
      terms.add(Term.flags(Term.BYTE_WIDE));
    }
    write(value, terms);
    return new Relocation(terms, offset);
  }

  private static void write(Value value, List<Term> terms) {
    if (value instanceof Constant constant) {
      terms.add(Term.integer(constant.number()));
    } else if (value instanceof Import imported) {
      terms.add(Term.external(imported.name()));
    } else if (value instanceof Section section) {
      terms.add(Term.local(ObjectSection.baseSymbol(section.name())));
    } else if (value instanceof Sum sum) {
      writeRun(sum.constant(), 0, sum.terms(), Operator.PLUS, terms);
    } else if (value instanceof Product product) {
      writeRun(product.coefficient(), 1, product.factors(), Operator.TIMES, terms);
    } else {
      Operation operation = (Operation) value;
      write(operation.left(), terms);
      if (!operation.operator().isUnary()) {
        write(operation.right(), terms);
      }
      terms.add(Term.operator(codeOf(operation.operator())));
    }
  }

  private static void writeRun(
      int number, int neutral, Value[] parts, Operator operator, List<Term> terms) {
    if (number != neutral) {
      terms.add(Term.integer(number));
    }
    for (Value part : parts) {
      write(part, terms);
    }
    for (int i = number == neutral ? 1 : 0; i < parts.length; i++) {
      terms.add(Term.operator(codeOf(operator)));
    }
  }

  private static int codeOf(Operator operator) {
    return switch (operator) {
      case PLUS -> OperatorCode.PLUS;
      case TIMES -> OperatorCode.TIMES;
      case DIVIDE -> OperatorCode.DIVIDE;
      case REMAINDER -> OperatorCode.MODULO;
      case BACKSLASH_DIVIDE -> OperatorCode.INTEGER_DIVIDE;
      case BIT_AND -> OperatorCode.BITWISE_AND;
      case BIT_OR -> OperatorCode.BITWISE_OR;
      case BIT_XOR -> OperatorCode.BITWISE_XOR;
      case AND -> OperatorCode.AND;
      case OR -> OperatorCode.OR;
      case COMPLEMENT, COMPLEMENT_BYTE -> OperatorCode.COMPLEMENT;
      default -> OperatorCode.UNLINKABLE;
    };
  }
}
