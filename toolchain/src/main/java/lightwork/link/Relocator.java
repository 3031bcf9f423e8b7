package lightwork.link;

import java.util.List;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.LinkProblem;
import lightwork.object.OperatorCode;
import lightwork.object.Relocation;
import lightwork.object.Slice;
import lightwork.object.Term;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Fills in the relocations; see docs/reference/lwlink.md#relocation-arithmetic. */
final class Relocator {
  private final SymbolValues symbols;
  private final LinkMessages messages;
  private final Diagnostics diagnostics;
  private int[] stack = new int[16];
  private int depth;

  /** The width of the latest relocation, which is noted on the way to spare a second walk. */
  private int width;

  Relocator(SymbolValues symbols, LinkMessages messages, Diagnostics diagnostics) {
    this.symbols = symbols;
    this.messages = messages;
    this.diagnostics = diagnostics;
  }

  void relocate(Layout layout, int instanceCount) {
    boolean[] done = new boolean[instanceCount];
    // Constant sections may join the layout while this goes on.
    for (int i = 0; i < layout.size(); i++) {
      Instance instance = layout.get(i);
      if (!done[instance.number] && !instance.section.relocations().isEmpty()) {
        done[instance.number] = true;
        relocate(instance);
      }
    }
  }

  private void relocate(Instance instance) {
    byte[] code = instance.code.toArray();
    instance.code = Slice.of(code);
    List<Relocation> relocations = instance.section.relocations();
    for (int i = relocations.size() - 1; i >= 0; i--) {
      Relocation relocation = relocations.get(i);
      if (evaluate(relocation, instance) && !instance.isBss && !instance.isConstant) {
        int offset = relocation.offset();
        int value = depth == 0 ? 0 : stack[0];
        if (offset + width > code.length) {
          String field = instance.describe(relocation);
          diagnostics.add(LinkProblem.FIELD_OUTSIDE_SECTION, field, 8 * width, code.length);
        } else {
          code[offset] = (byte) (value >> 8);
          code[offset + width - 1] = (byte) value;
        }
      }
    }
  }

  /** Leaves at most one value on the stack, or else reports why it cannot. */
  private boolean evaluate(Relocation relocation, Instance instance) {
    List<Term> terms = relocation.terms();
    int count = terms.size();
    if (stack.length < count) {
      stack = new int[count];
    }
    depth = 0;
    width = 2;
    boolean isSound = true;
    for (int i = 0; i < count; i++) {
      Term term = terms.get(i);
      switch (term.kind()) {
        case Term.INTEGER -> stack[depth++] = term.value();
        case Term.SECTION_ADDRESS -> stack[depth++] = instance.base();
        case Term.EXTERNAL, Term.LOCAL -> isSound &= pushSymbol(term, relocation, instance);
        case Term.OPERATOR -> {
          // After a fault only the symbols still matter, so that all missing ones are named.
          Diagnostic fault = isSound ? operate(term.value(), relocation, instance) : null;
          if (fault != null) {
            diagnostics.add(fault);
            isSound = false;
          }
        }
        case Term.FLAGS -> width = term.fieldWidth();
        default -> {}
      }
    }
    if (isSound && depth > 1) {
      diagnostics.add(malformed("it has " + depth + " values, not one", relocation, instance));
    }
    return isSound && depth <= 1;
  }

  private boolean pushSymbol(Term term, Relocation relocation, Instance instance) {
    String name = term.name();
    boolean isLocal = term.kind() == Term.LOCAL;
    int value = isLocal ? symbols.local(name, instance) : symbols.external(name, instance);
    stack[depth++] = value;
    if (value == SymbolValues.UNDEFINED) {
      messages.missing(term, relocation, instance);
    }
    return value != SymbolValues.UNDEFINED;
  }

  private @Nullable Diagnostic operate(int operator, Relocation relocation, Instance instance) {
    if (operator == OperatorCode.UNLINKABLE) {
      return Diagnostic.of(LinkProblem.UNLINKABLE_OPERATOR, instance.describe(relocation));
    }
    int operands = Arithmetic.operands(operator);
    if (operands == 0 || depth < operands) {
      String fault = operands == 0 ? " is not one of $01 to $14" : " lacks an operand";
      return malformed("operator " + Text.dollarHex(operator, 2) + fault, relocation, instance);
    }
    int b = stack[depth - 1];
    int a = stack[depth - operands];
    if (b == 0 && Arithmetic.divides(operator)) {
      return Diagnostic.of(LinkProblem.DIVISION_BY_ZERO, instance.describe(relocation), a)
          .help("if this is FQB or LDQ, write two words; a 32-bit value cannot be linked");
    }
    depth -= operands;
    stack[depth++] = Arithmetic.apply(operator, a, b);
    return null;
  }

  private static Diagnostic malformed(String how, Relocation relocation, Instance instance) {
    String what = "the relocation at " + instance.describe(relocation);
    return Diagnostic.of(LinkProblem.MALFORMED_RELOCATION, what, how);
  }
}
