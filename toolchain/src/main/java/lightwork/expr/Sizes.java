package lightwork.expr;

/** A sequence of lines that were open when they were read. A range leaves out its end. */
public interface Sizes {
  /** A number that no other sequence has, and that puts sequences in order. */
  int id();

  /** The first line of a range that is still open, or the range's end. */
  int firstOpen(int from, int to);

  /** The last open line before {@code to}; there must be one. */
  int lastOpen(int to);

  /** The sum of the lower bounds in a range, which for a sized line is its size. */
  int least(int from, int to);
}
