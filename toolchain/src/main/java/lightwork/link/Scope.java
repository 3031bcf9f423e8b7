package lightwork.link;

import org.jspecify.annotations.Nullable;

/**
 * The sections of an object, of an archive or of all inputs. As they are numbered in input order,
 * that is a range of numbers.
 */
final class Scope {
  final int first;

  /** Where a search goes on; null for all inputs. */
  final @Nullable Scope outer;

  /** The number after the last, which is set once all have been read. */
  int end;

  Scope(int first, @Nullable Scope outer) {
    this.first = first;
    this.outer = outer;
  }
}
