package lightwork.object;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Part of an array that nobody changes, so that files are taken apart without copying. */
public record Slice(byte[] array, int start, int size) {
  public static final Slice EMPTY = of(new byte[0]);

  public static Slice of(byte[] whole) {
    return new Slice(whole, 0, whole.length);
  }

  public int end() {
    return start + size;
  }

  /** The byte at an index, from 0 to 255. */
  public int get(int index) {
    return array[start + index] & 0xFF;
  }

  public byte[] toArray() {
    byte[] copy = new byte[size];
    System.arraycopy(array, start, copy, 0, size);
    return copy;
  }

  boolean startsWith(byte[] magic) {
    if (size < magic.length) {
      return false;
    }
    for (int i = 0; i < magic.length; i++) {
      if (array[start + i] != magic[i]) {
        return false;
      }
    }
    return true;
  }

  /** Slices are equal if their bytes are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slice slice && Arrays.equals(toArray(), slice.toArray());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(toArray());
  }
}
