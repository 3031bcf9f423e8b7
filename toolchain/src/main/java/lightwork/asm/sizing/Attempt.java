package lightwork.asm.sizing;

/** The occasions on which a line is tried; see docs/reference/sizing.md#4-order-of-events. */
public enum Attempt {
  /** The gentle try as the line is read. */
  READING,
  /** A gentle try in a sweep. */
  SWEEP,
  FORCED
}
