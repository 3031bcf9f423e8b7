package lightwork.cpu;

import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** All that holds a value in the CPU, by the names that tests and reports use. */
public enum CpuRegister {
  A(8, false),
  B(8, false),
  D(16, false),
  X(16, false),
  Y(16, false),
  U(16, false),
  S(16, false),
  PC(16, false),
  DP(8, false),
  CC(8, false),
  E(8, true),
  F(8, true),
  W(16, true),
  Q(32, true),
  V(16, true),
  MD(8, true);

  private final int bits;
  private final boolean is6309Only;

  CpuRegister(int bits, boolean is6309Only) {
    this.bits = bits;
    this.is6309Only = is6309Only;
  }

  /** The register with a name in any case, or null. */
  public static @Nullable CpuRegister named(String word) {
    String upper = Text.upper(word);
    for (CpuRegister register : values()) {
      if (register.name().equals(upper)) {
        return register;
      }
    }
    return null;
  }

  public int bits() {
    return bits;
  }

  public boolean is6309Only() {
    return is6309Only;
  }
}
