package lightwork.diag;

import org.jspecify.annotations.Nullable;

/** More about a diagnostic, perhaps with another line. */
public record Note(Role role, String text, @Nullable Location location) {
  /** What a note is for. */
  public enum Role {
    HELP,
    /** A fact about the cause. */
    FACT,
    /** A fact about how the line came to be read. */
    TRAIL
  }

  public boolean isHelp() {
    return role == Role.HELP;
  }
}
