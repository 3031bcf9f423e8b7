package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.Section;
import lightwork.expr.Budget;
import lightwork.expr.Constant;
import lightwork.expr.Simplifier;
import lightwork.expr.Sum;
import lightwork.expr.Unknown;
import lightwork.expr.Value;

/**
 * Puts into a value all that is known by now; see
 * docs/reference/symbols.md#when-a-name-is-looked-up.
 *
 * <p>Definitions may lead on to others without end, so they are followed with a stack of our own,
 * and each remembers its result. A circular definition leaves a {@link Circle} in the value.
 */
public final class Resolver {
  /** A stored value of more weight than this is shared. */
  private static final int LARGEST_COPIED = 64;

  // What went into a result: something that may change, the scope, or a zero divisor.
  private static final int PASSING = 1;
  private static final int SCOPED = 2;
  private static final int ZERO_DIVISOR = 4;

  // Modes. One above 0 is the index, plus 1, of the only section whose base counts as 0.
  private static final int PLAIN = 0;
  private static final int MISSING_IS_ZERO = -1;
  private static final int BASES_ARE_ZERO = -2;
  private static final int BASES_ARE_GIVEN = -3;

  private final SymbolTable table;
  private final Simplifier simplifier;
  private final List<Memo> pending = new ArrayList<>();
  private int[] bases = new int[0];
  private int scope;
  private boolean dollarIsLocal;
  private int mode;
  private int influences;
  private int definitionEpoch;
  private int sizeEpoch;

  public Resolver(SymbolTable table, Budget budget) {
    this.table = table;
    simplifier = new Simplifier(this::valueOf, budget);
  }

  /** Looks names up as on a line. */
  public Value resolve(Value value, Line line) {
    return resolve(value, line.scope(), line.pragmas());
  }

  public Value resolve(Value value, int inScope, int pragmas) {
    scope = inScope;
    dollarIsLocal = !Pragma.DOLLAR_NOT_LOCAL.isIn(pragmas);
    return run(value, PLAIN);
  }

  /** The same for a condition under {@code condundefzero}. */
  public Value resolveMissingToZero(Value value, Line line) {
    scope = line.scope();
    dollarIsLocal = !line.has(Pragma.DOLLAR_NOT_LOCAL);
    return run(value, MISSING_IS_ZERO);
  }

  /** A resolved value with the base of one section taken as 0. */
  public Value relativeTo(Section section, Value value) {
    return run(value, section.index() + 1);
  }

  /** A resolved value with every base taken as 0. */
  public Value withoutBases(Value value) {
    return run(value, BASES_ARE_ZERO);
  }

  /** A resolved value with each section at an address. A run has only one such placement. */
  public Value placed(Value value, int[] addresses) {
    bases = addresses;
    return run(value, BASES_ARE_GIVEN);
  }

  /** Whether the latest value had a zero divisor in it. */
  public boolean dividedByZero() {
    return (influences & ZERO_DIVISOR) != 0;
  }

  /** A value in the form in which it may be stored and copied. */
  public static Value storable(Value value) {
    return value.weight() > LARGEST_COPIED ? new Shared(value) : value;
  }

  /** Notes that an open line has been sized. */
  public void sizeDecided() {
    sizeEpoch++;
  }

  void nameDefined(Name name) {
    if (name.family.watched) {
      definitionEpoch++;
    }
  }

  private Value run(Value value, int newMode) {
    mode = newMode;
    while (true) {
      Value result = attempt(value, 0);
      if (pending.isEmpty()) {
        return result;
      }
      workOutPending();
    }
  }

  /** Simplifies a value. The result is good only if this adds nothing to {@code pending}. */
  private Value attempt(Value value, int earlierInfluences) {
    influences = earlierInfluences;
    Value result = simplifier.simplify(value);
    influences |= simplifier.takeDividedByZero() ? ZERO_DIVISOR : 0;
    return result;
  }

  private void workOutPending() {
    while (!pending.isEmpty()) {
      int count = pending.size();
      Memo memo = pending.get(count - 1);
      if (!isCurrent(memo)) {
        memo.active = true;
        Value earlier = memo.result;
        Value result =
            earlier != null && (memo.influences & PASSING) == 0 && fitsScope(memo)
                ? attempt(earlier, memo.influences)
                : attempt(memo.original, 0);
        if (pending.size() > count) {
          continue;
        }
        remember(memo, result);
      }
      pending.remove(count - 1);
    }
  }

  private void remember(Memo memo, Value result) {
    memo.active = false;
    memo.result = result == memo.original ? result : storable(result);
    memo.influences = influences;
    memo.scope = scope;
    memo.dollarIsLocal = dollarIsLocal;
    memo.mode = mode;
    memo.definitionEpoch = definitionEpoch;
    memo.sizeEpoch = sizeEpoch;
  }

  private boolean fitsScope(Memo memo) {
    return memo.dollarIsLocal == dollarIsLocal
        && ((memo.influences & SCOPED) == 0 || memo.scope == scope);
  }

  private boolean isCurrent(Memo memo) {
    Value result = memo.result;
    if (result == null || memo.mode != mode || !fitsScope(memo)) {
      return false;
    }
    boolean followsDefinitions = result.has(Value.NAMES) || (memo.influences & PASSING) != 0;
    return (!followsDefinitions || memo.definitionEpoch == definitionEpoch)
        && (!result.has(Value.SIZES) || memo.sizeEpoch == sizeEpoch);
  }

  private Value valueOf(Unknown unknown) {
    if (unknown instanceof Name name) {
      return valueOfName(name);
    }
    if (unknown instanceof Shared shared) {
      Value result = recall(shared.memo, shared);
      return result == shared.memo.original ? shared : result;
    }
    if (unknown instanceof Section section
        && (mode == section.index() + 1 || mode == BASES_ARE_ZERO || mode == BASES_ARE_GIVEN)) {
      influences |= PASSING;
      return mode == BASES_ARE_GIVEN ? new Constant(bases[section.index()]) : Constant.ZERO;
    }
    return unknown;
  }

  private Value valueOfName(Name name) {
    Symbol symbol = table.find(name, scope, dollarIsLocal);
    influences |= name.isLocal(dollarIsLocal) ? SCOPED : 0;
    if (symbol == null || symbol.isSet) {
      name.family.watched |= !pending.isEmpty();
    }
    if (symbol == null) {
      boolean isZero = mode == MISSING_IS_ZERO && !name.isBranchPoint();
      Value stand = isZero ? Constant.ZERO : name.imported;
      influences |= stand == null ? 0 : PASSING;
      return stand == null ? name : stand;
    }
    influences |= symbol.isSet ? PASSING : 0;
    if (!symbol.value.has(Value.NAMES | Value.SHARED)) {
      Value value = simplifier.simplify(symbol.value);
      if (value instanceof Constant && symbol.value instanceof Sum sum && sum.terms().length == 0) {
        symbol.value = value; // A label whose address has been settled.
      }
      return value;
    }
    if (symbol.memo == null) {
      symbol.memo = new Memo(symbol.value);
    }
    return recall(symbol.memo, name);
  }

  private Value recall(Memo plain, Unknown standIn) {
    Memo memo = mode == PLAIN ? plain : plain.variant();
    if (memo.active) {
      return standIn instanceof Name name ? new Circle(name) : standIn;
    }
    if (memo.result == null || !isCurrent(memo)) {
      pending.add(memo);
      return standIn;
    }
    influences |= memo.influences;
    return memo.result;
  }
}
