package lightwork.asm.program;

import org.jspecify.annotations.Nullable;

/**
 * Where a stretch of lines comes from; see docs/listings.md#source-names-and-line-numbers.
 *
 * @param name the short source name
 * @param path the file being read, as it was opened; in an expansion, the file that holds the call
 * @param caller the line that brought these in; null for an input file
 */
public record Origin(
    Origin.Kind kind, String name, String path, @Nullable Line caller, @Nullable Macro macro) {
  /** The kinds of source. */
  public enum Kind {
    INPUT,
    INCLUDE,
    MACRO,
    STRING
  }

  public String fullName() {
    return kind == Kind.INCLUDE ? "include:" + name : name;
  }

  public boolean isFile() {
    return kind == Kind.INPUT || kind == Kind.INCLUDE;
  }
}
