package lightwork.api;

import java.util.OptionalInt;
import lightwork.text.Utf8;

/** A place in a source file or link script. In a macro, it is the line of the definition. */
public final class Location {
  private final lightwork.diag.Location at;

  Location(lightwork.diag.Location at) {
    this.at = at;
  }

  /** Returns the path by which the file was opened. */
  public String file() {
    return Utf8.toUnicode(at.file());
  }

  /** Returns the number of the line in that file, from 1. */
  public int line() {
    return at.fileLine();
  }

  /** Returns the line as it was read, with any macro arguments put in. */
  public String text() {
    return Utf8.toUnicode(at.text());
  }

  /**
   * Returns where the thing at fault starts, counting the {@code char}s of {@link #text} from 1, or
   * nothing if the whole line is meant.
   */
  public OptionalInt column() {
    return at.column() < 0 ? OptionalInt.empty() : OptionalInt.of(charsBefore(at.column()) + 1);
  }

  /** Returns how many {@code char}s the thing at fault has, or 0 if the whole line is meant. */
  public int length() {
    return at.column() < 0 ? 0 : charsBefore(at.column() + at.width()) - charsBefore(at.column());
  }

  private int charsBefore(int offset) {
    return Utf8.toUnicode(at.text().substring(0, Math.min(offset, at.text().length()))).length();
  }

  /** Returns {@code FILE:LINE}. */
  @Override
  public String toString() {
    return file() + ":" + line();
  }
}
