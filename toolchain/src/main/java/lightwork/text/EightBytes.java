package lightwork.text;

import org.teavm.interop.Address;
import org.teavm.interop.DelegateTo;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/** Text in pieces of a {@code long}, with the first byte lowest. Most words are one piece. */
public final class EightBytes {
  /** A 1 in each byte. */
  public static final long ONES = 0x0101010101010101L;

  private EightBytes() {}

  /** The bytes from {@code start}, which is below {@code end}. Those from the end on count as 0. */
  @DelegateTo("loadInC")
  public static long load(byte[] text, int start, int end) {
    return oneByOne(text, start, end);
  }

  static long loadInC(byte[] text, int start, int end) {
    if (start < 0 || start > text.length - Long.BYTES) {
      return oneByOne(text, start, end);
    }
    long piece = read(Address.ofData(text).add(start));
    int count = end - start;
    return count >= Long.BYTES ? piece : piece & ~(-1L << (Byte.SIZE * count));
  }

  private static long oneByOne(byte[] text, int start, int end) {
    long piece = 0;
    for (int i = Math.min(end, start + Long.BYTES) - 1; i >= start; i--) {
      piece = piece << Byte.SIZE | (text[i] & 0xFF);
    }
    return piece;
  }

  @Unmanaged
  @Import(name = "lean_eight_bytes")
  private static native long read(Address first);

  /** How many spaces a piece starts with, but at most 7. */
  static int leadingSpaces(long piece) {
    return trailingZeros((piece ^ (' ' * ONES)) | Long.MIN_VALUE) >> 3;
  }

  @DelegateTo("trailingZerosInC")
  private static int trailingZeros(long notZero) {
    return Long.numberOfTrailingZeros(notZero);
  }

  static int trailingZerosInC(long notZero) {
    return countTrailingZeros(notZero);
  }

  @Unmanaged
  @Import(name = "__builtin_ctzll")
  private static native int countTrailingZeros(long notZero);

  /** A piece with its ASCII letters in lower case. */
  public static long lower(long piece) {
    // Adding to the low seven bits of a byte sets its high bit if it has reached a limit.
    long low = piece & (0x7F * ONES);
    long capitals = (low + (0x80 - 'A') * ONES) & ~(low + (0x7F - 'Z') * ONES) & ~piece;
    return piece | (capitals >>> 2 & (0x20 * ONES));
  }

  /** Takes a piece into a hash, whose low bits are then as good as its high ones. */
  public static long mix(long hash, long piece) {
    long mixed = (hash ^ piece) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> Integer.SIZE);
  }
}
