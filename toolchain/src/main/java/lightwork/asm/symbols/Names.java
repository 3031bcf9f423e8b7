package lightwork.asm.symbols;

import java.util.ArrayList;
import java.util.List;
import lightwork.expr.Budget;
import lightwork.text.EightBytes;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Gives each spelling one {@link Name}, so that it is hashed once and compared by identity. */
public final class Names {
  private static final long ANY_CASE = 0x20 * EightBytes.ONES;

  private final Budget budget;
  private @Nullable Name[] slots = new Name[256];

  /** The hash in each slot, or 0. Probing these spares a visit to each name, far off in memory. */
  private int[] hashes = new int[slots.length];

  private int families;

  public Names(Budget budget) {
    this.budget = budget;
  }

  public Name of(String text) {
    return of(Text.bytes(text), 0, text.length());
  }

  /** The name that some text spells. That text must stay as it is. */
  public Name of(byte[] text, int start, int end) {
    long head = start == end ? 0 : EightBytes.load(text, start, end);
    long mixed = EightBytes.mix(0, head | ANY_CASE);
    for (int at = start + Long.BYTES; at < end; at += Long.BYTES) {
      mixed = EightBytes.mix(mixed, EightBytes.load(text, at, end) | ANY_CASE);
    }
    int hash = (int) EightBytes.mix(mixed, 0) | Integer.MIN_VALUE;
    int slot = hash & (slots.length - 1);
    Name first = hashes[slot] == hash ? slots[slot] : null;
    return first != null && first.isShort(head, end - start)
        ? first
        : search(text, start, end, hash);
  }

  private Name search(byte[] text, int start, int end, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; hashes[slot] != 0; slot = (slot + 1) & mask) {
      Name family = slots[slot];
      if (hashes[slot] == hash && family != null) {
        if (family.isSpelled(text, start, end)) {
          return family;
        }
        if (family.compareFolded(text, start, end) == 0) {
          return otherSpelling(family, text, start, end);
        }
        budget.spend(1);
      }
    }
    Name name = create(text, start, end, hash);
    slots[slot] = name;
    hashes[slot] = hash;
    if (3 * ++families > 2 * slots.length) {
      grow();
    }
    return name;
  }

  /**
   * Every spelling of the names that the source mentions, in an order that depends only on them.
   */
  public List<Name> mentioned() {
    List<Name> all = new ArrayList<>();
    for (Name family : slots) {
      for (Name name = family; name != null && name.isMentioned(); name = name.nextSpelling()) {
        all.add(name);
      }
    }
    return all;
  }

  private Name otherSpelling(Name family, byte[] text, int start, int end) {
    for (Name name = family.nextSpelling(); name != null; name = name.nextSpelling()) {
      if (name.isSpelled(text, start, end)) {
        return name;
      }
      budget.spend(1);
    }
    Name name = create(text, start, end, family.hash);
    name.family = family;
    Symbol local = family.earliestLocal();
    NameExtras extras = name.withExtras();
    extras.earliestLocal = local != null && local.caseBlind ? local : null;
    extras.nextSpelling = family.nextSpelling();
    family.withExtras().nextSpelling = name;
    return name;
  }

  private Name create(byte[] text, int start, int end, int hash) {
    budget.keep(2);
    return new Name(text, start, end, hash);
  }

  private void grow() {
    @Nullable Name[] oldSlots = slots;
    int[] oldHashes = hashes;
    slots = new Name[4 * oldSlots.length];
    hashes = new int[slots.length];
    for (int i = 0; i < oldSlots.length; i++) {
      if (oldHashes[i] != 0) {
        int slot = oldHashes[i] & (slots.length - 1);
        while (hashes[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = oldSlots[i];
        hashes[slot] = oldHashes[i];
      }
    }
  }
}
