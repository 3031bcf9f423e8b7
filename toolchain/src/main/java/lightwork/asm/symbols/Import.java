package lightwork.asm.symbols;

import lightwork.expr.Unknown;

/** A value that the linker looks up by name. */
public final class Import extends Unknown {
  private final Name name;

  Import(Name name) {
    super(0);
    this.name = name;
  }

  public String name() {
    return name.toString();
  }
}
