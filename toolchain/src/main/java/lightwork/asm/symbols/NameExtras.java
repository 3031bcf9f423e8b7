package lightwork.asm.symbols;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What few names have, kept apart so that a {@link Name} is small. */
final class NameExtras {
  @Nullable Name nextSpelling;
  @Nullable Import imported;

  /** The earliest local with this spelling, or that any spelling finds. */
  @Nullable Symbol earliestLocal;

  // The rest is of the whole family, and held by its first member.

  /** The operands to look at again when a member is defined. */
  @Nullable List<Operand> waiting;

  /** The same for operands in which a member is a local name, by their scopes. */
  @Nullable Map<Integer, List<Operand>> waitingInScope;

  /** The remembered values that would change if a member were defined. */
  Memo.@Nullable Dependent dependents;

  /** Whether a {@link Shared} value holds a member, or a definition leads to one. */
  boolean watched;
}
