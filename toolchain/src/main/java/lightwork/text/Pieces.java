package lightwork.text;

import org.jspecify.annotations.Nullable;

/** An output that is taken a piece at a time, so that a long one need never be held whole. */
public abstract class Pieces {
  /**
   * The next piece, which is good until the next call; null after the last. There is at least one,
   * so that even an empty output is opened.
   *
   * @throws TooLargeException if the pieces together would pass {@link Bytes#LIMIT}
   */
  public abstract @Nullable Bytes next();

  /** An output of one piece. */
  public static Pieces of(Bytes whole) {
    return new Pieces() {
      private boolean isTaken;

      @Override
      public @Nullable Bytes next() {
        Bytes piece = isTaken ? null : whole;
        isTaken = true;
        return piece;
      }
    };
  }

  /** Takes all that are left. */
  public final Bytes joined() {
    Bytes all = new Bytes();
    for (Bytes piece = next(); piece != null; piece = next()) {
      all.add(piece);
    }
    return all;
  }
}
