package lightwork.conformance.golden;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.ShellWords;

/** A {@code case.txt}: the commands of a case, and the verdict on each. */
record CaseScript(List<Command> commands) {
  static final String FILE = "case.txt";
  static final String FAILS = "fails";
  static final String PROMPT = "$ ";

  private static final Pattern VERDICT = Pattern.compile("fails|(error|warning) .+:\\d+");

  /** A command, with the verdict lines under it. */
  record Command(List<String> words, SortedSet<String> verdict) {}

  static CaseScript parse(String text) {
    List<Command> commands = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      if (line.startsWith(PROMPT)) {
        commands.add(new Command(words(line.substring(PROMPT.length()), number), new TreeSet<>()));
      } else if (VERDICT.matcher(line.strip()).matches() && !commands.isEmpty()) {
        commands.get(commands.size() - 1).verdict().add(line.strip());
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw malformed(number, "not a comment, a command or a command's verdict");
      }
    }
    if (commands.isEmpty()) {
      throw new SuiteException(FILE + " has no command");
    }
    return new CaseScript(List.copyOf(commands));
  }

  private static List<String> words(String line, int number) {
    List<String> words;
    try {
      words = ShellWords.split(line);
    } catch (IllegalArgumentException e) {
      throw malformed(number, String.valueOf(e.getMessage()));
    }
    if (words.isEmpty() || !Implementation.TOOLS.contains(words.get(0))) {
      throw malformed(number, "a command starts with " + String.join(", ", Implementation.TOOLS));
    }
    return words;
  }

  private static SuiteException malformed(int line, String problem) {
    return new SuiteException(FILE + ":" + line + ": " + problem);
  }
}
