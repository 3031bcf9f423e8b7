package lightwork.conformance;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightwork.conformance.check.Check;
import lightwork.conformance.command.ShellWords;

/** What the steps of some scenarios really use. A word in a title or an operand does not count. */
final class Usage {
  private static final Pattern SOURCE =
      Pattern.compile("(?:I assemble|the source|object \\S+ from) `(.*)`");
  private static final Pattern SOURCE_BLOCK =
      Pattern.compile("(?:I assemble.*|object \\S+ from):\n  \"\"\"\n((?s).*?)\n  \"\"\"");
  private static final Pattern ASSEMBLE = Pattern.compile("(?m)I assemble (?:`.*` )?with (.*?):?$");
  private static final Pattern RUN = Pattern.compile("I run `(\\w+) (.*)`");
  private static final Pattern FIELDS = Pattern.compile("\\S*\\s+(\\S+)\\s*(\\S*).*");
  private static final Pattern WARNING = Pattern.compile("the warning (\\S+) is given");

  final Set<String> operations = new HashSet<>();
  final Set<String> pragmas = new HashSet<>();
  final Set<String> warnings = new HashSet<>();

  /** Each is a tool, a blank, and a long option's name or a short option's letter, with dashes. */
  final Set<String> options = new HashSet<>();

  Usage(List<Check> scenarios) {
    for (Check scenario : scenarios) {
      String steps = scenario.sources().get(0).text();
      SOURCE.matcher(steps).results().forEach(m -> addJoinedLines(m.group(1)));
      SOURCE_BLOCK
          .matcher(steps)
          .results()
          .forEach(m -> m.group(1).indent(-2).lines().forEach(this::addLine));
      ASSEMBLE.matcher(steps).results().forEach(m -> addOptions("lwasm", m.group(1)));
      RUN.matcher(steps).results().forEach(m -> addOptions(m.group(1), m.group(2)));
      WARNING.matcher(steps).results().forEach(m -> warnings.add(m.group(1)));
    }
  }

  private void addJoinedLines(String source) {
    for (String line : source.split(" / ", -1)) {
      boolean inColumnOne = line.startsWith("^") || line.matches("\\S+: .*");
      addLine(inColumnOne ? line : " " + line);
    }
  }

  private void addLine(String line) {
    Matcher fields = FIELDS.matcher(line.toLowerCase(Locale.ROOT));
    if (fields.matches()) {
      operations.add(fields.group(1));
      if (fields.group(1).matches("pragma|opt")) {
        addPragmas(fields.group(2));
      }
    }
  }

  private void addOptions(String tool, String words) {
    for (String word : ShellWords.split(words)) {
      if (word.startsWith("--")) {
        options.add(tool + " " + word.split("=", 2)[0]);
      } else if (word.matches("-.+")) {
        options.add(tool + " " + word.substring(0, 2));
      }
      if (word.startsWith("--pragma=")) {
        addPragmas(word.substring("--pragma=".length()));
      }
    }
  }

  private void addPragmas(String list) {
    pragmas.addAll(Arrays.asList(list.split(",")));
  }
}
