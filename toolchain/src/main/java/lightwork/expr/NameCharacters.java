package lightwork.expr;

import java.util.Arrays;
import org.teavm.interop.StaticInit;

/** What each byte means in a name, as bits; see docs/reference/symbols.md#names. */
@StaticInit
public final class NameCharacters {
  public static final int MARKED_LOCAL = 1;
  public static final int DOLLAR = 2;

  /** A byte above 127, which a label may hold, but not a name in an expression. */
  public static final int HIGH_BYTE = 4;

  /** A byte that no name may hold. */
  public static final int ODD = 8;

  private static final byte[] CLASSES = new byte[256];

  static {
    Arrays.fill(CLASSES, 0, 128, (byte) ODD);
    Arrays.fill(CLASSES, 128, 256, (byte) HIGH_BYTE);
    Arrays.fill(CLASSES, '0', '9' + 1, (byte) 0);
    Arrays.fill(CLASSES, 'A', 'Z' + 1, (byte) 0);
    Arrays.fill(CLASSES, 'a', 'z' + 1, (byte) 0);
    CLASSES['_'] = CLASSES['.'] = 0;
    CLASSES['@'] = CLASSES['?'] = MARKED_LOCAL;
    CLASSES['$'] = DOLLAR;
  }

  private NameCharacters() {}

  public static int classOf(int c) {
    return CLASSES[c & 0xFF];
  }
}
