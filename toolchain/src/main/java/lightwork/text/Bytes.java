package lightwork.text;

import java.util.Arrays;

/** A growing array of bytes, in which every output is built. */
public final class Bytes {
  /** The size of the largest output; see docs/reference/diagnostics.md#limits. */
  public static final int LIMIT = 128 << 20;

  private byte[] data;
  private int size;

  public Bytes() {
    this(64);
  }

  public Bytes(int capacity) {
    data = new byte[Math.min(capacity, LIMIT)];
  }

  /** Takes over an array without copying it. */
  public Bytes(byte[] content) {
    data = content;
    size = content.length;
  }

  public int size() {
    return size;
  }

  /** The array that holds the bytes. It may be longer than {@link #size}. */
  public byte[] array() {
    return data;
  }

  public byte[] toArray() {
    return Arrays.copyOf(data, size);
  }

  /** The byte at an index, from 0 to 255. */
  public int get(int index) {
    return data[index] & 0xFF;
  }

  public void set(int index, int value) {
    data[index] = (byte) value;
  }

  public void setWord(int index, int value) {
    data[index] = (byte) (value >> 8);
    data[index + 1] = (byte) value;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  /** Adds the low 8 bits of a value. */
  public Bytes add(int value) {
    if (size == data.length) {
      reserve(1);
    }
    data[size++] = (byte) value;
    return this;
  }

  public Bytes add(byte[] from) {
    return add(from, 0, from.length);
  }

  public Bytes add(Bytes from) {
    return add(from.data, 0, from.size);
  }

  public Bytes add(byte[] from, int start, int count) {
    reserve(count);
    System.arraycopy(from, start, data, size, count);
    size += count;
    return this;
  }

  /** Adds the low 16 bits of a value, high byte first. */
  public Bytes word(int value) {
    return add(value >> 8).add(value);
  }

  /** Adds a value {@code count} times; a negative count adds nothing. */
  public Bytes repeat(int value, int count) {
    if (count > 0) {
      reserve(count);
      byte[] to = data;
      int end = size + count;
      for (int i = size; i < end; i++) {
        to[i] = (byte) value;
      }
      size = end;
    }
    return this;
  }

  public Bytes text(String text) {
    int length = text.length();
    reserve(length);
    for (int i = 0; i < length; i++) {
      data[size + i] = (byte) text.charAt(i);
    }
    size += length;
    return this;
  }

  /** Adds exactly {@code digits} upper-case hexadecimal digits, the lowest of the value. */
  public Bytes hex(int value, int digits) {
    reserve(digits);
    for (int shift = 4 * digits - 4; shift >= 0; shift -= 4) {
      int digit = (value >>> shift) & 15;
      data[size++] = (byte) (digit < 10 ? '0' + digit : 'A' - 10 + digit);
    }
    return this;
  }

  /** Adds all 32 bits of a value in hexadecimal, with at least {@code digits} digits. */
  public Bytes hexAtLeast(int value, int digits) {
    int needed = digits;
    while (needed < 8 && value >>> (4 * needed) != 0) {
      needed++;
    }
    return hex(value, needed);
  }

  public Bytes decimal(int value) {
    return value < 0 ? text(Integer.toString(value)) : decimal(value, 1);
  }

  /** Adds a value that is not negative in decimal, with at least {@code digits} digits. */
  public Bytes decimal(int value, int digits) {
    int needed = 1;
    for (int rest = value / 10; rest != 0; rest /= 10) {
      needed++;
    }
    int count = Math.max(needed, digits);
    reserve(count);
    int rest = value;
    for (int i = size + count - 1; i >= size; i--) {
      data[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    size += count;
    return this;
  }

  /**
   * Makes room for more bytes.
   *
   * @throws TooLargeException if that would pass {@link #LIMIT}
   */
  public void reserve(int count) {
    if (count > data.length - size) {
      grow(count);
    }
  }

  private void grow(int count) {
    if (count > LIMIT - size) {
      throw new TooLargeException();
    }
    byte[] larger = new byte[Math.min(LIMIT, Math.max(size + count, 2 * data.length))];
    System.arraycopy(data, 0, larger, 0, size);
    data = larger;
  }

  @Override
  public String toString() {
    return Text.of(data, 0, size);
  }
}
