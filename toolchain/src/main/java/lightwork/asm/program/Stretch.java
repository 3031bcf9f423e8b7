package lightwork.asm.program;

/** What lines that follow one another have in common, so that a {@link Line} need not hold it. */
public final class Stretch {
  final Origin origin;
  final Anchor anchor;
  final int pragmas;
  final int scope;

  // What to add to the order of a line to get these.
  final int toNumber;
  final int toIndex;

  private Stretch(Origin origin, Anchor anchor, int pragmas, int scope, int toNumber, int toIndex) {
    this.origin = origin;
    this.anchor = anchor;
    this.pragmas = pragmas;
    this.scope = scope;
    this.toNumber = toNumber;
    this.toIndex = toIndex;
  }

  /**
   * The stretch that starts at a line.
   *
   * @param order the line's position among all lines read, from 0
   * @param number the number by which it is listed and reported
   * @param index its position in its file, string or macro body, from 0
   */
  public static Stretch from(
      Origin origin, Anchor anchor, int pragmas, int scope, int order, int number, int index) {
    return new Stretch(origin, anchor, pragmas, scope, number - order, index - order);
  }

  /** Whether the next line of an origin belongs to it, if that is read in some state. */
  public boolean takes(Origin nextOrigin, Anchor nextAnchor, int nextPragmas, int nextScope) {
    return origin == nextOrigin
        && anchor == nextAnchor
        && pragmas == nextPragmas
        && scope == nextScope;
  }

  Stretch with(Anchor newAnchor, int newPragmas) {
    return new Stretch(origin, newAnchor, newPragmas, scope, toNumber, toIndex);
  }
}
