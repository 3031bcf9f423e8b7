package lightwork.image;

import org.jspecify.annotations.Nullable;

/**
 * A line of source, by its real file and number.
 *
 * @param array holds its text, as it was assembled, from {@code start} to {@code end}
 * @param call for a line of an expansion, the outermost call
 */
public record SourceLine(
    String file, int number, byte[] array, int start, int end, @Nullable SourceLine call) {

  /** The line that stands in the routine's own text: the call, or else this one. */
  public SourceLine outermost() {
    return call == null ? this : call;
  }
}
