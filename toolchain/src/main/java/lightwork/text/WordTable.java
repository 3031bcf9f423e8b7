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
    final int start;
    final int length;
    final T value;

    Entry(long key, String text, int start, int length, T value) {
      this.key = key;
      this.text = text;
      this.start = start;
      this.length = length;
      this.value = value;
    }
  }

  private final List<Entry<T>> entries = new ArrayList<>();
  private @Nullable Entry<T>[] slots;

  /** Makes a table with so many slots, a power of two. */
  public WordTable(int capacity) {
    slots = newSlots(capacity);
  }

  @SuppressWarnings("unchecked")
  private static <T> @Nullable Entry<T>[] newSlots(int count) {
    return (Entry<T>[]) new Entry<?>[count];
  }

  /** Adds a word, which is part of a text and is not in the table yet. */
  public void put(String text, int start, int end, T value) {
    long key = 0;
    for (int i = start; i < end; i++) {
      key = mix(key, text.charAt(i));
    }
    Entry<T> entry = new Entry<>(key, text, start, end - start, value);
    entries.add(entry);
    if (2 * entries.size() > slots.length) {
      slots = newSlots(4 * slots.length);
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
    long key = 0;
    for (int i = start; i < end; i++) {
      key = mix(key, text[i] & 0xFF);
    }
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
      if (Ascii.lower(entry.text.charAt(entry.start + i)) != Ascii.lower(text[start + i] & 0xFF)) {
        return false;
      }
    }
    return true;
  }

  private static long mix(long key, int c) {
    return (key << 8 | Ascii.lower(c)) + (key >>> 56) * 0x9E3779B97F4A7C15L;
  }

  private int slotOf(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (slots.length - 1);
  }

  /** The words, in the order in which they were added. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (Entry<T> entry : entries) {
      words.add(entry.text.substring(entry.start, entry.start + entry.length));
    }
    return words;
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
