package lightwork.asm.symbols;

import lightwork.expr.Unknown;

/** Stands where a definition led back to itself, so that no later look-up goes round again. */
final class Circle extends Unknown {
  final Name name;

  Circle(Name name) {
    super(NAMES);
    this.name = name;
  }
}
