package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Pragma;
import lightwork.diag.SourceProblem;
import lightwork.expr.Budget;
import lightwork.expr.Unknown;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/**
 * The operands that are not numbers yet. A review looks only at those that are new, or that wait
 * for a name which has since been defined; see docs/reference/sizing.md#8-cost.
 */
public final class Operands {
  private static final int OVERHEAD = 3;
  private static final int REVIEWS_BEFORE_REST = 16;

  private final Resolver resolver;
  private final LineDiagnostics diagnostics;
  private final Budget budget;
  private final List<Operand> all = new ArrayList<>();
  private final List<Operand> woken = new ArrayList<>();

  /** The operands with names in shared parts, which any definition may concern. */
  private final List<Operand> restless = new ArrayList<>();

  /**
   * The operands that follow a chain of definitions link by link, and on which no size depends.
   * Only a first SET or an import makes it matter when their names are looked up.
   */
  private final List<Operand> resting = new ArrayList<>();

  private int reviewed;

  public Operands(Resolver resolver, LineDiagnostics diagnostics, Budget budget) {
    this.resolver = resolver;
    this.diagnostics = diagnostics;
    this.budget = budget;
  }

  /** Makes an operand of an expression as it was written. */
  public Operand create(Line line, int start, int end, Value written) {
    Operand operand = new Operand(line, start, end, written);
    refresh(operand);
    return keep(operand);
  }

  /** The same for a value that is simplified, and whose names have just been found missing. */
  public Operand createMissing(Line line, int start, int end, Value value) {
    return keep(new Operand(line, start, end, value));
  }

  private Operand keep(Operand operand) {
    if (!operand.isConstant()) {
      budget.keep(operand.value().weight() + OVERHEAD);
      all.add(operand);
    }
    return operand;
  }

  /** The operands that were not numbers when they were read, in source order. */
  public List<Operand> all() {
    return all;
  }

  /** Puts into an operand all that is known by now. */
  public void refresh(Operand operand) {
    if (operand.isConstant()) {
      return;
    }
    Value before = operand.value();
    Value after = resolver.resolve(before, operand.line());
    if (resolver.dividedByZero()) {
      diagnostics.error(operand, SourceProblem.DIVISION_BY_ZERO);
    }
    budget.keep(Math.max(0, after.weight() - before.weight()));
    operand.update(after);
  }

  /** Looks up the missing names of an operand again. */
  void lookUp(Operand operand) {
    Value before = operand.value();
    refresh(operand);
    if (operand.watcher != null && (operand.isConstant() || operand.value() != before)) {
      operand.watcher.run();
    }
  }

  /** Looks up the missing names of all operands again. */
  public void review() {
    for (; reviewed < all.size(); reviewed++) {
      review(all.get(reviewed));
    }
    for (int i = 0; i < woken.size(); i++) {
      woken.get(i).queued = false;
      review(woken.get(i));
    }
    woken.clear();
  }

  private void review(Operand operand) {
    if (!operand.has(Value.NAMES)) {
      return;
    }
    lookUp(operand);
    if (!operand.has(Value.NAMES)) {
      return;
    }
    if (operand.watcher == null && operand.reviews == REVIEWS_BEFORE_REST) {
      resting.add(operand);
      return;
    }
    operand.reviews = (byte) Math.min(REVIEWS_BEFORE_REST, operand.reviews + 1);
    if (operand.has(Value.SHARED)) {
      restless.add(operand);
    }
    operand.value().forEach(part -> await(part, operand));
  }

  private static void await(Value part, Operand operand) {
    if (!(part instanceof Unknown unknown && unknown.subject() instanceof Name name)) {
      return;
    }
    NameExtras family = name.family.withExtras();
    Line line = operand.line();
    if (name.isLocal(!line.has(Pragma.DOLLAR_NOT_LOCAL))) {
      if (family.waitingInScope == null) {
        family.waitingInScope = new HashMap<>();
      }
      family.waitingInScope.computeIfAbsent(line.scope(), scope -> new ArrayList<>(2)).add(operand);
    } else {
      if (family.waiting == null) {
        family.waiting = new ArrayList<>(2);
      }
      family.waiting.add(operand);
    }
  }

  /** Notes that a name has been imported, which holds in every scope. */
  void nameImported(Name name) {
    NameExtras family = name.family.extras;
    if (family != null && family.waitingInScope != null) {
      family.waitingInScope.values().forEach(this::wake);
      family.waitingInScope = null;
    }
    nameDefined(name, Symbol.GLOBAL, true);
  }

  /**
   * Notes that a name has been defined; {@code mayChange} if it was free and can mean more later.
   */
  void nameDefined(Name name, int scope, boolean mayChange) {
    NameExtras family = name.family.extras;
    if (family != null) {
      release(family, scope);
    }
    if (mayChange && name.isMentioned()) {
      wake(resting);
      resting.clear();
    }
    if (family != null && family.watched && !restless.isEmpty()) {
      wake(restless);
      restless.clear();
    }
  }

  private void release(NameExtras family, int scope) {
    if (family.dependents != null) {
      Memo.expire(family.dependents);
      family.dependents = null;
    }
    wake(family.waiting);
    family.waiting = null;
    if (family.waitingInScope != null) {
      wake(family.waitingInScope.remove(scope));
    }
  }

  private void wake(@Nullable List<Operand> operands) {
    for (int i = 0; operands != null && i < operands.size(); i++) {
      Operand operand = operands.get(i);
      if (!operand.queued) {
        operand.queued = true;
        woken.add(operand);
      }
    }
  }
}
