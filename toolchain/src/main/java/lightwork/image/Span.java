package lightwork.image;

import org.jspecify.annotations.Nullable;

/**
 * Memory that a line, or else a whole section, fills or reserves.
 *
 * @param line null for a section
 */
public record Span(int address, int size, Content content, @Nullable SourceLine line) {
  /** What a span holds. */
  public enum Content {
    CODE,
    DATA,
    /** Nothing yet: it is reserved. */
    SPACE
  }

  public Span movedBy(int offset) {
    return new Span(address + offset, size, content, line);
  }
}
