package lightwork.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a value by a word in any case, without making a string of the word. */
public final class WordTable<T> {
  /** A word up to this length is its own key. */
  private static final int PACKED = 8;

  private static final class Entry<T> {
    final long key;
    final String text;
    final int length;
    final T value;

    Entry(long key, String text, T value) {
      this.key = key;
      this.text = text;
      length = text.length();
      this.value = value;
    }
  }

  private final List<Entry<T>> entries = new ArrayList<>();
  private @Nullable Entry<T>[] slots;
  private int shift;

  /** Makes a table with so many slots, a power of two. */
  public WordTable(int capacity) {
    slots = newSlots(capacity);
    shift = Long.numberOfLeadingZeros(capacity - 1L);
  }

  @SuppressWarnings("unchecked")
  private static <T> @Nullable Entry<T>[] newSlots(int count) {
    return (Entry<T>[]) new Entry<?>[count];
  }

  /** Adds a word, which is not in the table yet. */
  public void put(String text, T value) {
    long key = keyOf(Text.bytes(text), 0, text.length());
    Entry<T> entry = new Entry<>(key, text, value);
    entries.add(entry);
    if (2 * entries.size() > slots.length) {
      slots = newSlots(4 * slots.length);
      shift -= 2;
      entries.forEach(this::place);
    } else {
      place(entry);
    }
  }

  private void place(Entry<T> entry) {
    int slot = slotOf(entry.key);
    while (slots[slot] != null) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = entry;
  }

  public @Nullable T get(byte[] text, int start, int end) {
    long key = keyOf(text, start, end);
    int length = end - start;
    for (int slot = slotOf(key); ; slot = (slot + 1) & (slots.length - 1)) {
      Entry<T> entry = slots[slot];
      if (entry == null) {
        return null;
      }
      if (entry.key == key
          && entry.length == length
          && (length <= PACKED || spells(entry, text, start))) {
        return entry.value;
      }
    }
  }

  private boolean spells(Entry<T> entry, byte[] text, int start) {
    for (int i = 0; i < entry.length; i++) {
      if (Ascii.lower(entry.text.charAt(i)) != Ascii.lower(text[start + i] & 0xFF)) {
        return false;
      }
    }
    return true;
  }

  private static long keyOf(byte[] text, int start, int end) {
    long key = start == end ? 0 : EightBytes.lower(EightBytes.load(text, start, end));
    for (int at = start + PACKED; at < end; at += PACKED) {
      key = EightBytes.mix(0, key) ^ EightBytes.lower(EightBytes.load(text, at, end));
    }
    return key;
  }

  private int slotOf(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
  }

  /** The values, in the order in which they were added. */
  public List<T> values() {
    List<T> values = new ArrayList<>();
    for (Entry<T> entry : entries) {
      values.add(entry.value);
    }
    return values;
  }
}
