package lightwork.asm.symbols;

import lightwork.expr.Unknown;

/**
 * A name that an address waits for. If it turns out to be a SET symbol, it means the first value;
 * see docs/reference/symbols.md#forward-references-in-org-and-phase.
 */
final class FirstValue extends Unknown {
  private final Name name;

  FirstValue(Name name) {
    super(NAMES | ALIASES);
    this.name = name;
  }

  @Override
  public Name subject() {
    return name;
  }
}
