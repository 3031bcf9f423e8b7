package lightwork.asm.program;

import org.jspecify.annotations.Nullable;
import org.teavm.interop.StaticInit;

/**
 * Where a stretch of lines comes from; see
 * docs/reference/listings.md#source-names-and-line-numbers.
 */
public final class Origin {
  /** The kinds of source. */
  @StaticInit
  public enum Kind {
    INPUT,
    INCLUDE,
    MACRO,
    STRING
  }

  /** How many of the outermost calls an origin can name without going through all the others. */
  static final int OUTER_CALLS = 4;

  private final Kind kind;
  private final String name;
  private final String path;
  private final @Nullable Line caller;
  private final @Nullable Macro macro;
  private final int depth;
  private final Origin outer;
  private final @Nullable Line callInFile;
  private final @Nullable Line writtenCall;

  /**
   * Makes an origin.
   *
   * @param name the short source name
   * @param path the file being read, as it was opened; in an expansion, the one that holds the call
   * @param caller the line that brings these in; null for an input file
   */
  public Origin(Kind kind, String name, String path, @Nullable Line caller, @Nullable Macro macro) {
    this.kind = kind;
    this.name = name;
    this.path = path;
    this.caller = caller;
    this.macro = macro;
    depth = caller == null ? 0 : caller.origin().depth + 1;
    outer = caller == null || depth <= OUTER_CALLS ? this : caller.origin().outer;
    callInFile = caller == null || caller.origin().isFile() ? caller : caller.origin().callInFile;
    writtenCall = caller != null && kind == Kind.STRING ? caller.written() : null;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  public String fullName() {
    return kind == Kind.INCLUDE ? "include:" + name : name;
  }

  /** Whether another has the same {@link #fullName}. */
  public boolean isNamedAs(Origin other) {
    return kind == other.kind ? name.equals(other.name) : fullName().equals(other.fullName());
  }

  public String path() {
    return path;
  }

  public @Nullable Line caller() {
    return caller;
  }

  public @Nullable Macro macro() {
    return macro;
  }

  public boolean isFile() {
    return kind == Kind.INPUT || kind == Kind.INCLUDE;
  }

  /** The number of calls and includes that lead here. */
  int depth() {
    return depth;
  }

  /** The origin on the way here whose depth is {@link #OUTER_CALLS}, or this if it is less deep. */
  Origin outer() {
    return outer;
  }

  /** For an expansion, the line of a file that set it off; otherwise null. */
  public @Nullable Line callInFile() {
    return isFile() ? null : callInFile;
  }

  /** The line of a file that holds the text of one of these lines, or null if this is a file. */
  @Nullable Line written(int index) {
    return macro == null ? writtenCall : macro.line(index).written();
  }
}
