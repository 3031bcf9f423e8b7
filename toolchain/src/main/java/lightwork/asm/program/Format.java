package lightwork.asm.program;

import lightwork.text.Text;

/** The output formats; see docs/reference/output-formats.md. */
public enum Format {
  DECB(true),
  RAW(false),
  RAWREL(false),
  ABS(true),
  DRAGON(true),
  OS9(false),
  FLEX(false),
  BASIC(true),
  HEX(false),
  SREC(true),
  IHEX(true),
  LWMOD(true),
  OBJ(false);

  private final boolean hasEntry;

  Format(boolean hasEntry) {
    this.hasEntry = hasEntry;
  }

  /** Whether the operand of END is read. */
  public boolean hasEntry() {
    return hasEntry;
  }

  public boolean hasSections() {
    return this == OBJ || this == LWMOD;
  }

  /** The format whose {@link #word} a name is, in any case. There must be one. */
  public static Format named(String word) {
    return valueOf(Text.upper(word));
  }

  /** The name that {@code --format} takes. */
  public String word() {
    return Text.lower(name());
  }
}
