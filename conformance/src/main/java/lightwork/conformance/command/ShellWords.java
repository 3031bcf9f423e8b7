package lightwork.conformance.command;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Command lines with the quoting of a POSIX shell. Nothing is expanded or redirected. */
public final class ShellWords {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

  private final String line;
  private int at;

  private ShellWords(String line) {
    this.line = line;
  }

  /**
   * Splits a line into words.
   *
   * @throws IllegalArgumentException if a quote is not closed, or a backslash ends the line
   */
  public static List<String> split(String line) {
    return new ShellWords(line).words();
  }

  /** The line that a shell would split into these words. */
  public static String join(List<String> words) {
    return words.stream()
        .map(w -> PLAIN.matcher(w).matches() ? w : "'" + w.replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }

  private List<String> words() {
    List<String> words = new ArrayList<>();
    while (at < line.length()) {
      if (atBlank()) {
        at++;
      } else {
        words.add(word());
      }
    }
    return List.copyOf(words);
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    while (at < line.length() && !atBlank()) {
      char c = next();
      switch (c) {
        case '\\' -> word.append(next());
        case '\'', '"' -> quoted(c, word);
        default -> word.append(c);
      }
    }
    return word.toString();
  }

  private void quoted(char quote, StringBuilder word) {
    for (char c = next(); c != quote; c = next()) {
      if (c == '\\' && quote == '"') {
        c = next();
        if ("\"\\$`".indexOf(c) < 0) {
          word.append('\\');
        }
      }
      word.append(c);
    }
  }

  private boolean atBlank() {
    return " \t\r\n".indexOf(line.charAt(at)) >= 0;
  }

  private char next() {
    if (at == line.length()) {
      throw new IllegalArgumentException("a quote or backslash is left open in: " + line);
    }
    return line.charAt(at++);
  }
}
