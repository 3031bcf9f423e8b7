package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lightwork.asm.program.Limits;
import lightwork.asm.program.Section;
import lightwork.expr.Budget;
import lightwork.expr.Simplifier;
import lightwork.expr.Unknown;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** Looks at the unknowns in values, those in shared parts included. */
public final class Unknowns {
  private static final Unknown SEVERAL = new Unknown(0) {};

  private final Budget budget;
  private int visit;

  public Unknowns(Budget budget) {
    this.budget = budget;
  }

  /** The section whose base is the only unknown in a value, or null. */
  public static @Nullable Section soleSection(Value value) {
    Unknown sole = sole(value);
    return sole instanceof Section section && !value.has(Value.SIZES) ? section : null;
  }

  /** The only unknown in a value; null if there is none, and a marker if there are more. */
  static @Nullable Unknown sole(Value value) {
    @Nullable Unknown[] found = new Unknown[1];
    value.forEach(
        part -> {
          Unknown unknown = part instanceof Unknown u ? u : null;
          unknown = part instanceof Shared shared ? shared.soleUnknown : unknown;
          if (unknown != null) {
            found[0] = found[0] == null || found[0] == unknown ? unknown : SEVERAL;
          }
        });
    return found[0];
  }

  /** The first unknown that passes a test, or null. Each shared part is gone through once. */
  public @Nullable Unknown first(Value value, Predicate<Unknown> test) {
    visit++;
    List<Value> pending = new ArrayList<>(List.of(value));
    @Nullable Unknown[] found = new Unknown[1];
    for (int i = 0; i < pending.size() && found[0] == null; i++) {
      budget.spend(pending.get(i).weight());
      pending
          .get(i)
          .forEach(
              part -> {
                if (part instanceof Shared shared) {
                  if (shared.visit != visit) {
                    shared.visit = visit;
                    pending.add(shared.memo.original);
                  }
                } else if (part instanceof Unknown unknown && found[0] == null) {
                  found[0] = test.test(unknown.subject()) ? unknown.subject() : null;
                }
              });
    }
    return found[0];
  }

  /** The first name that is missing in a value or leads in a circle, or null. */
  @Nullable Name firstName(Value value) {
    Unknown unknown = value.has(Value.NAMES) ? first(value, u -> u.has(Value.NAMES)) : null;
    return unknown instanceof Circle circle ? circle.name : (Name) unknown;
  }

  /** What keeps a value from being a number, in words. */
  public String describe(Value value) {
    Name name = firstName(value);
    if (name != null) {
      return name.isBranchPoint() ? "a later branch point" : name + ", which has no value yet";
    }
    Unknown unknown = first(value, u -> true);
    if (unknown instanceof Import imported) {
      return "the import " + imported.name();
    }
    return unknown instanceof Section section
        ? "the address of section " + section.name()
        : "lines whose sizes are still open";
  }

  /** A value with its shared parts written out; null if that is too long for a relocation. */
  public @Nullable Value inFull(Value value) {
    if (!value.has(Value.SHARED)) {
      return value;
    }
    return Shared.fullWeightOf(value) > Limits.RELOCATION_TERMS ? null : writeOut(value);
  }

  private Value writeOut(Value value) {
    return new Simplifier(u -> u instanceof Shared s ? writeOut(s.memo.original) : u, budget)
        .simplify(value);
  }
}
