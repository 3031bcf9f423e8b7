package lightwork.asm.program;

/** A stretch of a line's text that a diagnostic can point at. */
public interface TextSpan {
  Line line();

  /** A position in the line's array, or -1 to point at nothing. */
  int start();

  int end();

  default String text() {
    return line().text(start(), end());
  }

  static TextSpan of(Line line, int start, int end) {
    return new Fixed(line, start, end);
  }

  /** The line as a whole. */
  static TextSpan of(Line line) {
    return new Fixed(line, -1, -1);
  }

  /** A span that never moves. */
  record Fixed(Line line, int start, int end) implements TextSpan {}
}
