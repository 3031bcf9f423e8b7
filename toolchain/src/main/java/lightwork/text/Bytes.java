package lightwork.text;

import java.util.Arrays;
import org.teavm.interop.StaticInit;

/** A growing array of bytes, in which every output is built. */
@StaticInit
public final class Bytes {
  /** The size of the largest output; see docs/reference/diagnostics.md#limits. */
  public static final int LIMIT = 128 << 20;

  private static final byte[] HEX_DIGITS = Text.bytes("0123456789ABCDEF");
  private static final int[] TENS = {
    0, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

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
    byte[] to = data;
    to[index] = (byte) (value >> 8);
    to[index + 1] = (byte) value;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  /** Adds the low 8 bits of a value. */
  public Bytes add(int value) {
    int at = size;
    if (at == data.length) {
      grow(1);
    }
    data[at] = (byte) value;
    size = at + 1;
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
    ByteArrays.copy(from, start, data, size, count);
    size += count;
    return this;
  }

  /** Adds the low 16 bits of a value, high byte first. */
  public Bytes word(int value) {
    reserve(2);
    size += 2;
    setWord(size - 2, value);
    return this;
  }

  /** Adds a value {@code count} times; a negative count adds nothing. */
  public Bytes repeat(int value, int count) {
    if (count > 0) {
      reserve(count);
      ByteArrays.fill(data, size, count, value);
      size += count;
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
    byte[] to = data;
    int start = size;
    size += digits;
    int rest = value;
    for (int i = size - 1; i >= start; i--) {
      to[i] = HEX_DIGITS[rest & 15];
      rest >>>= 4;
    }
    return this;
  }

  /** The same for two digits. */
  public Bytes hexByte(int value) {
    return word(HEX_DIGITS[value >> 4 & 15] << 8 | HEX_DIGITS[value & 15]);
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
    if (value < 0) {
      return text(Integer.toString(value));
    }
    return value < 10 ? add('0' + value) : decimal(value, 1);
  }

  /** Adds a value that is not negative in decimal, with at least {@code digits} digits. */
  public Bytes decimal(int value, int digits) {
    int count = digits;
    while (count < TENS.length && value >= TENS[count]) {
      count++;
    }
    reserve(count);
    byte[] to = data;
    int start = size;
    size += count;
    int rest = value;
    for (int i = size - 1; i >= start; i--) {
      int tens = rest / 10;
      to[i] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    }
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
    // Natively the old array is lost for good, while room that is never used costs no memory.
    int factor = data.length < 1 << 20 ? 4 : 2;
    byte[] larger = new byte[Math.min(LIMIT, Math.max(size + count, factor * data.length))];
    System.arraycopy(data, 0, larger, 0, size);
    data = larger;
  }

  @Override
  public String toString() {
    return Text.of(data, 0, size);
  }
}
