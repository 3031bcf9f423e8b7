package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.List;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** What a stored value came to when its names were last looked up, and under which conditions. */
final class Memo {
  /** A memo whose result was made from a name or from another memo, and the next such. */
  record Dependent(Memo memo, @Nullable Dependent next) {}

  final Value original;
  @Nullable Value result;

  /** Bits of {@link Resolver} that say what went into the result. */
  int influences;

  int scope;
  boolean dollarIsLocal;
  int mode;
  int sizeEpoch;

  /** Whether a name that went into the result has been defined since. */
  boolean stale;

  @Nullable Dependent dependents;

  /** Whether it is being worked out, so that meeting it again is a circle. */
  boolean active;

  private @Nullable Memo variant;

  Memo(Value original) {
    this.original = original;
  }

  /** A list with this memo in it. */
  Dependent joining(@Nullable Dependent list) {
    return list != null && list.memo() == this ? list : new Dependent(this, list);
  }

  /** Makes the memos of a list stale, and all that were made from them. */
  static void expire(Dependent list) {
    List<Dependent> lists = new ArrayList<>();
    lists.add(list);
    while (!lists.isEmpty()) {
      for (Dependent each = lists.remove(lists.size() - 1); each != null; each = each.next()) {
        Memo memo = each.memo();
        memo.stale = true;
        if (memo.dependents != null) {
          lists.add(memo.dependents);
          memo.dependents = null;
        }
      }
    }
  }

  /** A second memo of the value, so that a question that supposes something spoils no other. */
  Memo variant() {
    if (variant == null) {
      variant = new Memo(original);
    }
    return variant;
  }
}
