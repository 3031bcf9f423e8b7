package lightwork.asm.sizing;

import org.teavm.interop.StaticInit;

/** What a try of an open line came to, which tells the {@link Agenda} when to try it again. */
@StaticInit
public enum Outcome {
  SIZED,
  /** It stays open, but the size of any one open line in its operands could change that. */
  NEAR,
  /** It stays open until a symbol is defined, or many lines are sized. */
  FAR
}
