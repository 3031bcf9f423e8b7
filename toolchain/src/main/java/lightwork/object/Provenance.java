package lightwork.object;

import org.jspecify.annotations.Nullable;

/**
 * Where some bytes came from.
 *
 * @param name the file's path, or the member's stored name
 * @param archive the archive that holds the member; null for a file
 */
public record Provenance(String name, @Nullable Provenance archive) {
  private static final int SHOWN_LEVELS = 3;

  public static Provenance file(String path) {
    return new Provenance(path, null);
  }

  public Provenance member(String memberName) {
    return new Provenance(memberName, this);
  }

  /** The name for messages, such as {@code libc.a(put.o)}, with deep levels left out. */
  @Override
  public String toString() {
    String text = PrintedNames.shown(name);
    int depth = 0;
    for (Provenance outer = archive; outer != null; outer = outer.archive) {
      if (++depth < SHOWN_LEVELS || outer.archive == null) {
        text = PrintedNames.shown(outer.name) + "(" + text + ")";
      } else if (depth == SHOWN_LEVELS) {
        text = "...(" + text + ")";
      }
    }
    return text;
  }
}
