package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.Section;
import lightwork.expr.Budget;
import lightwork.expr.Constant;
import lightwork.expr.Operation;
import lightwork.expr.Simplifier;
import lightwork.expr.Sum;
import lightwork.expr.Unknown;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/**
 * Puts into a value all that is known by now; see
 * docs/reference/symbols.md#when-a-name-is-looked-up.
 *
 * <p>Definitions may lead on to others without end, so they are followed with a stack of our own,
 * and each remembers its result. A circular definition leaves a {@link Circle} in the value.
 */
public final class Resolver implements Simplifier.Substitution {
  /** How many definitions a new value of a SET symbol is carried through one by one. */
  private static final int MOST_REWORKED = 64;

  // What went into a result: something that may change, the scope, or a zero divisor.
  private static final int PASSING = 1;
  private static final int SCOPED = 2;
  private static final int ZERO_DIVISOR = 4;

  // Modes. One above 0 is the index, plus 1, of the only section whose base counts as 0.
  private static final int PLAIN = 0;
  private static final int MISSING_IS_ZERO = -1;
  private static final int BASES_ARE_ZERO = -2;
  private static final int BASES_ARE_GIVEN = -3;

  /** Leaves as names the SET symbols and imports, whose meaning may change. */
  private static final int LASTING = -4;

  /** This, less the order of a line, counts only the symbols defined before that line. */
  private static final int BEFORE_LINE = -5;

  private final SymbolTable table;
  private final Simplifier simplifier;
  private final Simplifier toFirstValues;
  private final SharedValues shared;
  private final List<Memo> pending = new ArrayList<>();
  private final Map<Symbol, Memo> firstValues = new HashMap<>();

  /** The memo that is being worked out, if any. */
  private @Nullable Memo working;

  private int[] bases = new int[0];
  private int scope;
  private boolean dollarIsLocal;
  private int mode;
  private int influences;

  private int sizeEpoch;

  public Resolver(SymbolTable table, Budget budget) {
    this.table = table;
    simplifier = new Simplifier(this, budget);
    toFirstValues = new Simplifier(u -> u instanceof Name name ? new FirstValue(name) : u, budget);
    shared = new SharedValues(budget);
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
    return run(value, line, MISSING_IS_ZERO);
  }

  /** The address of a line, with only the symbols that were defined before some line's order. */
  public Value addressBefore(Line line, int order) {
    return run(line.addressValue(), line, BEFORE_LINE - order);
  }

  /** A resolved value as an address, whose missing names will mean their first values. */
  public Value asAddress(Value value) {
    return value.has(Value.NAMES) ? toFirstValues.simplify(value) : value;
  }

  /** Makes an operand such an address. */
  public void makeAddress(Operand operand) {
    if (operand.has(Value.NAMES)) {
      operand.update(asAddress(operand.value()));
    }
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
  public Value storable(Value value) {
    return shared.storable(value);
  }

  /** Notes that an open line has been sized. */
  public void sizeDecided() {
    sizeEpoch++;
  }

  private Value run(Value value, Line line, int newMode) {
    scope = line.scope();
    dollarIsLocal = !line.has(Pragma.DOLLAR_NOT_LOCAL);
    return run(value, newMode);
  }

  private Value run(Value value, int newMode) {
    mode = newMode;
    Value result = attempt(value, 0);
    if (pending.isEmpty()) {
      return result;
    }
    boolean followsSets = newMode == PLAIN || newMode == MISSING_IS_ZERO;
    if (workOutPending(followsSets ? MOST_REWORKED : Integer.MAX_VALUE)) {
      return finish(value, newMode, 0);
    }
    // A long chain ends in a SET symbol. What it makes of that symbol is worked out only once.
    Value lasting = finish(value, LASTING, 0);
    return finish(lasting, newMode, influences);
  }

  private Value finish(Value value, int newMode, int earlierInfluences) {
    mode = newMode;
    Value result = attempt(value, earlierInfluences);
    while (!pending.isEmpty()) {
      workOutPending(Integer.MAX_VALUE);
      result = attempt(value, earlierInfluences);
    }
    return result;
  }

  /** Simplifies a value. The result is good only if this adds nothing to {@code pending}. */
  private Value attempt(Value value, int earlierInfluences) {
    influences = earlierInfluences;
    Value result = simplifier.simplify(value);
    influences |= simplifier.takeDividedByZero() ? ZERO_DIVISOR : 0;
    return result;
  }

  /** Empties {@code pending}; false if it gave up, as too many passing results were out of date. */
  private boolean workOutPending(int mostReworked) {
    int reworked = 0;
    while (!pending.isEmpty() && reworked <= mostReworked) {
      int count = pending.size();
      Memo memo = pending.get(count - 1);
      if (!isCurrent(memo)) {
        boolean isPassing = (memo.influences & PASSING) != 0;
        reworked += isPassing && !memo.active ? 1 : 0;
        memo.active = true;
        working = memo;
        Value earlier = memo.result;
        Value result =
            earlier != null && !isPassing && fitsScope(memo)
                ? attempt(earlier, memo.influences)
                : attempt(memo.original, 0);
        if (pending.size() > count) {
          continue;
        }
        remember(memo, result);
      }
      pending.remove(count - 1);
    }
    working = null;
    boolean isDone = pending.isEmpty();
    while (!pending.isEmpty()) {
      pending.remove(pending.size() - 1).active = false;
    }
    return isDone;
  }

  private void remember(Memo memo, Value result) {
    Value stored = result == memo.original ? result : storable(result);
    // A shared value that has not changed comes out as its own stand-in.
    boolean isItself = stored instanceof Shared own && own.memo.original == memo.original;
    memo.result = isItself ? memo.original : stored;
    memo.active = false;
    memo.stale = false;
    memo.influences = influences;
    memo.scope = scope;
    memo.dollarIsLocal = dollarIsLocal;
    memo.mode = mode;
    memo.sizeEpoch = sizeEpoch;
  }

  private boolean fitsScope(Memo memo) {
    return memo.dollarIsLocal == dollarIsLocal
        && ((memo.influences & SCOPED) == 0 || memo.scope == scope);
  }

  private boolean isCurrent(Memo memo) {
    Value result = memo.result;
    return result != null
        && memo.mode == mode
        && fitsScope(memo)
        && !(memo.stale && followsDefinitions(memo, result))
        && (!result.has(Value.SIZES) || memo.sizeEpoch == sizeEpoch);
  }

  private static boolean followsDefinitions(Memo memo, Value result) {
    return result.has(Value.NAMES) || (memo.influences & PASSING) != 0;
  }

  @Override
  public Value closed(Operation operation) {
    return shared.closed(operation);
  }

  @Override
  public Value valueOf(Unknown unknown) {
    if (unknown.subject() instanceof Name name) {
      return valueOfName(name, unknown);
    }
    if (unknown instanceof Shared part) {
      Value result = recall(part.memo, part);
      return result == part.memo.original ? part : result;
    }
    if (unknown instanceof Section section
        && (mode == section.index() + 1 || mode == BASES_ARE_ZERO || mode == BASES_ARE_GIVEN)) {
      influences |= PASSING;
      return mode == BASES_ARE_GIVEN ? new Constant(bases[section.index()]) : Constant.ZERO;
    }
    return unknown;
  }

  /** The value of a name, which is asked for as itself or as a {@link FirstValue}. */
  private Value valueOfName(Name name, Unknown asked) {
    Symbol symbol = table.find(name, scope, dollarIsLocal);
    influences |= name.isLocal(dollarIsLocal) ? SCOPED : 0;
    influences |= mode <= BEFORE_LINE ? PASSING : 0;
    if (symbol == null) {
      dependOn(name);
      boolean isZero = mode == MISSING_IS_ZERO && !name.isBranchPoint();
      Value stand = isZero ? Constant.ZERO : mode == LASTING ? null : name.imported();
      influences |= stand == null ? 0 : PASSING;
      return stand == null ? asked : stand;
    }
    if (mode <= BEFORE_LINE && !symbol.wasDefinedBefore(BEFORE_LINE - mode)) {
      return asked;
    }
    if (asked != name && (symbol.isSet || symbol.value.has(Value.NAMES))) {
      return recall(firstValues.computeIfAbsent(symbol, this::firstValueOf), asked);
    }
    if (symbol.isSet) {
      if (mode == LASTING) {
        return name;
      }
      dependOn(name);
      influences |= PASSING;
    }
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

  private Memo firstValueOf(Symbol symbol) {
    return new Memo(asAddress(symbol.first().value));
  }

  private void dependOn(Name name) {
    if (working != null) {
      NameExtras family = name.family.withExtras();
      family.watched = true;
      family.dependents = working.joining(family.dependents);
    }
  }

  private Value recall(Memo plain, Unknown standIn) {
    Memo memo = mode == PLAIN ? plain : plain.variant();
    // These two modes leave out definitions, so they cannot start from the result of another.
    if (mode <= LASTING) {
      memo = mode == LASTING ? memo.variant() : memo.variant().variant();
    }
    if (memo.active) {
      return standIn.subject() instanceof Name name ? new Circle(name) : standIn;
    }
    Value result = memo.result;
    if (result == null || !isCurrent(memo)) {
      pending.add(memo);
      return standIn;
    }
    if (working != null && followsDefinitions(memo, result)) {
      memo.dependents = working.joining(memo.dependents);
    }
    influences |= memo.influences;
    return result;
  }
}
