package lightwork.isa;

import lightwork.text.Ascii;
import lightwork.text.Cursor;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.StaticInit;

/** The registers; see docs/reference/instructions.md#registers. */
@StaticInit
public enum Register {
  D(0, 0x06),
  X(1, 0x10),
  Y(2, 0x20),
  U(3, 0x40),
  S(4, 0x40),
  PC(5, 0x80),
  W(6, 0),
  V(7, 0),
  A(8, 0x02),
  B(9, 0x04),
  CC(10, 0x01),
  DP(11, 0x08),
  ZERO(12, 0),
  E(14, 0),
  F(15, 0);

  private final int code;
  private final int listBits;

  Register(int code, int listBits) {
    this.code = code;
    this.listBits = listBits;
  }

  /** Its number in a pair. */
  public int code() {
    return code;
  }

  /** Its name in source. */
  String word() {
    return this == ZERO ? "0" : Text.lower(name());
  }

  /** Its bits in a register list; none for a register of the 6309 alone. */
  public int listBits() {
    return listBits;
  }

  public boolean is6309Only() {
    return listBits == 0;
  }

  /** Whether it is X, Y, U or S. */
  public boolean isIndex() {
    return code >= 1 && code <= 4;
  }

  /** Takes the longest register name at the cursor, whatever follows it. */
  public static @Nullable Register take(Cursor cursor) {
    int second = Ascii.lower(cursor.peek(1));
    Register register =
        switch (Ascii.lower(cursor.peek())) {
          case 'a' -> A;
          case 'b' -> B;
          case 'c' -> second == 'c' ? CC : null;
          case 'd' -> second == 'p' ? DP : D;
          case 'e' -> E;
          case 'f' -> F;
          case 'p' -> second == 'c' ? PC : null;
          case 's' -> S;
          case 'u' -> U;
          case 'v' -> V;
          case 'w' -> W;
          case 'x' -> X;
          case 'y' -> Y;
          case '0' -> ZERO;
          default -> null;
        };
    if (register != null) {
      cursor.skip(register == CC || register == DP || register == PC ? 2 : 1);
    }
    return register;
  }
}
