package lightwork.text;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A map from names that are read from files. The native build's {@code HashMap} takes quadratic
 * time when many names have one hash code; here such names go to a tree after a few probes.
 */
public final class NameTable<V> {
  private static final int MOST_PROBES = 16;
  private static final int SPREAD = 0x9E3779B9;

  private @Nullable String[] names;
  private @Nullable Object[] values;
  private int shift;
  private int count;
  private @Nullable Map<String, V> overflow;

  public NameTable() {
    this(0);
  }

  public NameTable(int expectedNames) {
    shift = Integer.numberOfLeadingZeros(2 * expectedNames + 3);
    names = new String[1 << (Integer.SIZE - shift)];
    values = new Object[names.length];
  }

  @SuppressWarnings("unchecked") // Only put stores values.
  public @Nullable V get(String name) {
    int slot = slot(name);
    if (slot >= 0) {
      return (V) values[slot];
    }
    return overflow == null ? null : overflow.get(name);
  }

  /** Gives a name its value, and returns the one that it had. */
  @SuppressWarnings("unchecked")
  public @Nullable V put(String name, V value) {
    if (2 * count > names.length) {
      grow();
    }
    int slot = slot(name);
    V old;
    if (slot >= 0) {
      old = (V) values[slot];
      names[slot] = name;
      values[slot] = value;
    } else {
      if (overflow == null) {
        overflow = new TreeMap<>();
      }
      old = overflow.put(name, value);
    }
    count += old == null ? 1 : 0;
    return old;
  }

  /** The slot that has a name or is free for it; -1 if other names have all that it may use. */
  private int slot(String name) {
    int hash = name.hashCode();
    int slot = (hash * SPREAD) >>> shift;
    for (int probe = 1; probe <= MOST_PROBES; probe++) {
      String held = names[slot];
      if (held == null || (held.hashCode() == hash && held.equals(name))) {
        return slot;
      }
      slot = (slot + probe) & (names.length - 1);
    }
    return -1;
  }

  @SuppressWarnings("unchecked")
  private void grow() {
    NameTable<V> larger = new NameTable<>(names.length / 2);
    for (int i = 0; i < names.length; i++) {
      String name = names[i];
      Object value = values[i];
      if (name != null && value != null) {
        larger.put(name, (V) value);
      }
    }
    if (overflow != null) {
      for (Map.Entry<String, V> entry : overflow.entrySet()) {
        larger.put(entry.getKey(), entry.getValue());
      }
    }
    names = larger.names;
    values = larger.values;
    shift = larger.shift;
    overflow = larger.overflow;
  }
}
