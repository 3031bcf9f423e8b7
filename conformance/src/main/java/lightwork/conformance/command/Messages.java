package lightwork.conformance.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightwork.conformance.command.LocatedMessage.Severity;

/**
 * The located diagnostics of a command, in the default error format.
 *
 * @param stdout standard output, less any warnings that were read from it
 */
public record Messages(List<LocatedMessage> diagnostics, byte[] stdout) {
  private static final int BY_LINE = Pattern.MULTILINE | Pattern.UNIX_LINES;
  private static final Pattern ON_STDERR =
      Pattern.compile("^(.+?)\\((\\d{1,9})\\) : (ERROR|WARNING) : (.*?)\r?$", BY_LINE);
  private static final Pattern ON_STDOUT =
      Pattern.compile("^Warning \\((?:include:)?(.+?):(\\d{1,9})\\): (.*?)\r?\n", BY_LINE);

  /**
   * Reads what a command printed.
   *
   * @param lwtools whether to take warnings from standard output too, where lwtools prints them
   */
  public static Messages read(Execution execution, boolean lwtools) {
    List<LocatedMessage> found = new ArrayList<>();
    Matcher line = ON_STDERR.matcher(execution.stderrText());
    while (line.find()) {
      found.add(diagnostic(Severity.valueOf(line.group(3)), line, line.group(4)));
    }
    if (!lwtools) {
      return new Messages(List.copyOf(found), execution.stdout());
    }
    Matcher warning = ON_STDOUT.matcher(execution.stdoutText());
    while (warning.find()) {
      found.add(diagnostic(Severity.WARNING, warning, warning.group(3)));
    }
    return new Messages(List.copyOf(found), warning.replaceAll("").getBytes(ISO_8859_1));
  }

  private static LocatedMessage diagnostic(Severity severity, Matcher match, String text) {
    return new LocatedMessage(severity, match.group(1), Integer.parseInt(match.group(2)), text);
  }

  public List<LocatedMessage> errors() {
    return diagnostics.stream().filter(d -> d.severity() == Severity.ERROR).toList();
  }

  /** The warnings that lwtools has too: those without a tag. */
  public List<LocatedMessage> warnings() {
    return diagnostics.stream()
        .filter(d -> d.severity() == Severity.WARNING && d.tag() == null)
        .toList();
  }

  /** The warnings that end in a tag such as {@code [-Woverlap]}. */
  public List<LocatedMessage> namedWarnings() {
    return diagnostics.stream()
        .filter(d -> d.severity() == Severity.WARNING && d.tag() != null)
        .toList();
  }
}
