package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Findings;
import lightwork.asm.program.Line;
import lightwork.diag.SourceProblem;
import lightwork.expr.Budget;
import lightwork.expr.Value;

/**
 * The operands that are not numbers yet. A review looks only at those that are new, or that wait
 * for a name which has since been defined; see docs/sizing.md#8-cost.
 */
public final class Operands {
  private static final int OVERHEAD = 3;

  private final Resolver resolver;
  private final Findings findings;
  private final Budget budget;
  private final List<Operand> all = new ArrayList<>();
  private final List<Operand> woken = new ArrayList<>();

  /** The operands with names in shared parts, which any definition may concern. */
  private final List<Operand> restless = new ArrayList<>();

  private int reviewed;

  public Operands(Resolver resolver, Findings findings, Budget budget) {
    this.resolver = resolver;
    this.findings = findings;
    this.budget = budget;
  }

  /** Makes an operand of an expression as it was written. */
  public Operand create(Line line, int start, int end, Value written) {
    Operand operand = new Operand(line, start, end, written);
    refresh(operand);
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
      findings.error(operand, SourceProblem.DIVISION_BY_ZERO);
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
    if (operand.has(Value.NAMES) && operand.has(Value.SHARED)) {
      restless.add(operand);
    } else if (operand.has(Value.NAMES)) {
      operand.value().forEach(part -> await(part, operand));
    }
  }

  private static void await(Value part, Operand operand) {
    if (part instanceof Name name) {
      if (name.family.waiting == null) {
        name.family.waiting = new ArrayList<>(2);
      }
      name.family.waiting.add(operand);
    }
  }

  /** Notes that a name has been defined or imported. */
  void nameDefined(Name name) {
    resolver.nameDefined(name);
    List<Operand> waiting = name.family.waiting;
    if (waiting != null) {
      name.family.waiting = null;
      wake(waiting);
    }
    if (name.family.watched && !restless.isEmpty()) {
      wake(restless);
      restless.clear();
    }
  }

  private void wake(List<Operand> operands) {
    for (int i = 0; i < operands.size(); i++) {
      Operand operand = operands.get(i);
      if (!operand.queued) {
        operand.queued = true;
        woken.add(operand);
      }
    }
  }
}
