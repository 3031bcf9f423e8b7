package lightwork.asm.symbols;

import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.Scopes;
import lightwork.expr.Budget;
import org.jspecify.annotations.Nullable;

/** The parts of this package that belong to one program. */
public record Symbols(
    Names names,
    SymbolTable table,
    Scopes scopes,
    Resolver resolver,
    Operands operands,
    Definitions definitions,
    Unknowns unknowns) {

  public static Symbols create(LineDiagnostics diagnostics, Budget budget) {
    SymbolTable table = new SymbolTable();
    Resolver resolver = new Resolver(table, budget);
    Operands operands = new Operands(resolver, diagnostics, budget);
    Definitions definitions = new Definitions(table, resolver, operands, diagnostics, budget);
    return new Symbols(
        new Names(budget),
        table,
        new Scopes(),
        resolver,
        operands,
        definitions,
        new Unknowns(budget));
  }

  /** The symbol that an exported name stands for; see docs/reference/sections.md#export. */
  public @Nullable Symbol exported(Name name, int finalPragmas) {
    return table.find(name, Scopes.NONE, !Pragma.DOLLAR_NOT_LOCAL.isIn(finalPragmas));
  }
}
