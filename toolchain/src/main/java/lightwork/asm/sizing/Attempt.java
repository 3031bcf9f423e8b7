package lightwork.asm.sizing;

import org.teavm.interop.StaticInit;

/** The occasions on which a line is tried; see docs/reference/sizing.md#4-order-of-events. */
@StaticInit
public enum Attempt {
  /** The gentle try as the line is read. */
  READING,
  /** A gentle try in a sweep. */
  SWEEP,
  FORCED
}
