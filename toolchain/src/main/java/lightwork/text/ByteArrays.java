package lightwork.text;

import java.util.Arrays;
import org.teavm.interop.Address;
import org.teavm.interop.DelegateTo;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/**
 * Work on ranges of bytes. The native build calls the C library in place of each method, as that
 * takes many bytes at a step where TeaVM's loops and copies take one.
 */
public final class ByteArrays {
  private ByteArrays() {}

  /**
   * The first position of a byte from {@code start} on, or {@code end} if it is not before that.
   */
  @DelegateTo("findInC")
  public static int find(byte[] bytes, int start, int end, int value) {
    int at = start;
    while (at < end && bytes[at] != (byte) value) {
      at++;
    }
    return at;
  }

  @DelegateTo("copyInC")
  static void copy(byte[] from, int start, byte[] to, int position, int count) {
    System.arraycopy(from, start, to, position, count);
  }

  @DelegateTo("fillInC")
  static void fill(byte[] bytes, int start, int count, int value) {
    Arrays.fill(bytes, start, start + count, (byte) value);
  }

  static int findInC(byte[] bytes, int start, int end, int value) {
    Address first = range(bytes, start, end - start);
    long found = memchr(first, value, end - start).toLong();
    return found == 0 ? end : start + (int) (found - first.toLong());
  }

  static void copyInC(byte[] from, int start, byte[] to, int position, int count) {
    memmove(range(to, position, count), range(from, start, count), count);
  }

  static void fillInC(byte[] bytes, int start, int count, int value) {
    memset(range(bytes, start, count), value, count);
  }

  /** Where a range lies, which stays so as nothing moves. C would not check its bounds. */
  static Address range(byte[] bytes, int start, int count) {
    if ((start | count) < 0 || count > bytes.length - start) {
      throw new IndexOutOfBoundsException();
    }
    return Address.ofData(bytes).add(start);
  }

  @Unmanaged
  @Import(name = "memchr")
  private static native Address memchr(Address bytes, int value, int count);

  @Unmanaged
  @Import(name = "memmove")
  private static native void memmove(Address to, Address from, int count);

  @Unmanaged
  @Import(name = "memset")
  private static native void memset(Address bytes, int value, int count);
}
