package lightwork.asm.source;

import lightwork.asm.program.Origin;
import org.jspecify.annotations.Nullable;

/** A file, string or macro expansion whose lines are being read. */
abstract class Source {
  Origin origin;

  /** The latest line is in this array, from {@code start} to {@code end}. */
  byte[] text;

  int start;
  int end;

  /** The position of the latest line in this source. */
  int index = -1;

  @Nullable Source outer;
  @Nullable SavedPragmas savedPragmas;

  /** Whether it is the expansion of a NOEXPAND call. */
  boolean collapses;

  Source(Origin origin, byte[] text) {
    this.origin = origin;
    this.text = text;
  }

  /** Moves to the next line, if there is one. */
  abstract boolean advance();
}
