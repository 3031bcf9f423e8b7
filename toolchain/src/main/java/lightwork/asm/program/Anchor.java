package lightwork.asm.program;

import lightwork.expr.Constant;
import lightwork.expr.Sum;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** The part of an address that a stretch of lines shares. Each line adds a number to it. */
public final class Anchor {
  private final @Nullable Section section;
  private final @Nullable Line origin;
  private Value value;
  private int number;
  private boolean known;
  private boolean atImport;

  /** Makes an anchor; the names in its value are looked up as on the line {@code origin}. */
  public Anchor(Value value, @Nullable Section section, @Nullable Line origin) {
    this.value = value;
    this.section = section;
    this.origin = origin;
    known = value == Constant.ZERO;
  }

  public Value value() {
    return value;
  }

  public Value plus(int offset) {
    return value == Constant.ZERO && offset != 0 ? new Constant(offset) : Sum.plus(value, offset);
  }

  /** Whether addresses here are numbers, with no base and nothing open. */
  public boolean isPlain() {
    return value instanceof Constant;
  }

  public @Nullable Section section() {
    return section;
  }

  public @Nullable Line origin() {
    return origin;
  }

  /** Whether {@link #number} holds. */
  public boolean isKnown() {
    return known;
  }

  /** The value with the base of the section taken as 0; at an import, a position in the section. */
  public int number() {
    return number;
  }

  public void settle(Value finalValue, int finalNumber) {
    value = finalValue;
    number = finalNumber;
    known = true;
  }

  /** Whether addresses here hold an import; see docs/reference/sections.md#org-to-an-import. */
  public boolean isAtImport() {
    return atImport;
  }

  /** Settles an anchor that only the linker can know, by where its bytes lie in their section. */
  public void settleAtImport(Value finalValue, int position) {
    settle(finalValue, position);
    atImport = true;
  }
}
