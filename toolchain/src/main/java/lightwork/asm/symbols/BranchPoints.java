package lightwork.asm.symbols;

import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** The terms {@code <} and {@code >}; see docs/reference/symbols.md#branch-points. */
public final class BranchPoints {
  private final Definitions definitions;
  private Value above = Name.ofBranchPoint('<');
  private @Nullable Name below;
  private @Nullable Name arriving;

  public BranchPoints(Definitions definitions) {
    this.definitions = definitions;
  }

  public Value above() {
    return above;
  }

  public Value below() {
    if (below == null) {
      below = Name.ofBranchPoint('>');
    }
    return below;
  }

  /** Starts a line with the label {@code !}, which does not count for the line's own operand. */
  public void beginPoint() {
    arriving = below;
    below = null;
  }

  /** Ends that line. */
  public void endPoint(Value address) {
    above = address;
    if (arriving != null) {
      definitions.defineBranchPoint(arriving, address);
    }
  }
}
