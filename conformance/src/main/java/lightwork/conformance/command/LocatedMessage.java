package lightwork.conformance.command;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An error or warning that names a source line.
 *
 * @param name the file or macro that holds the line
 * @param text the rest of the diagnostic's first line
 */
public record LocatedMessage(Severity severity, String name, int line, String text) {
  private static final Pattern TAG = Pattern.compile("\\[-W([\\w-]+)]$");

  /** How grave a diagnostic is. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** {@code NAME:LINE}. */
  public String place() {
    return name + ":" + line;
  }

  /** The NAME of a named warning, which ends in {@code [-WNAME]}; otherwise null. */
  public @Nullable String tag() {
    Matcher tag = TAG.matcher(text);
    return tag.find() ? tag.group(1) : null;
  }
}
