package lightwork.asm.program;

import lightwork.expr.Unknown;

/** A section. As a value it is its own base, which only the linker knows. */
public final class Section extends Unknown {
  private final String name;
  private final int index;
  private final boolean bss;
  private final boolean constant;

  /** Makes the section that is the {@code index}th, from 0, to be opened. */
  public Section(String name, int index, boolean bss, boolean constant) {
    super(0);
    this.name = name;
    this.index = index;
    this.bss = bss;
    this.constant = constant;
  }

  public String name() {
    return name;
  }

  public int index() {
    return index;
  }

  public boolean isBss() {
    return bss;
  }

  public boolean isConstant() {
    return constant;
  }

  public boolean dropsBytes() {
    return bss || constant;
  }
}
