package lightwork.asm.report;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.output.Output;
import lightwork.asm.program.Section;
import lightwork.asm.reading.SourceProgram;
import lightwork.asm.symbols.Symbol;
import lightwork.asm.symbols.SymbolOrder;
import lightwork.asm.symbols.Unknowns;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/**
 * One definition of a symbol with its final value; see docs/reference/listings.md#symbols.
 *
 * @param symbol the symbol, or one version of a SET symbol
 * @param isComplete whether the value is known
 * @param section the section that the value is an offset in, or null for a plain number
 */
public record SymbolEntry(Symbol symbol, boolean isComplete, int value, @Nullable Section section) {

  /** All definitions in the order of reports, those that {@code nolist} hides included. */
  public static List<SymbolEntry> of(SourceProgram program, Output output) {
    List<SymbolEntry> entries = new ArrayList<>();
    FinalValues values = new FinalValues(program, output);
    for (Symbol newest : SymbolOrder.sorted(program.symbols().table())) {
      for (Symbol symbol = newest; symbol != null; symbol = symbol.older()) {
        Value value = values.of(symbol.value());
        Section section = value instanceof Constant ? null : Unknowns.soleSection(value);
        Value number =
            section == null ? value : program.symbols().resolver().relativeTo(section, value);
        entries.add(
            number instanceof Constant constant
                ? new SymbolEntry(symbol, true, constant.number(), section)
                : new SymbolEntry(symbol, false, 0, null));
      }
    }
    return entries;
  }

  /** Whether it was defined under {@code nolist}. */
  public boolean isHidden() {
    return symbol.isUnlisted();
  }
}
