package lightwork.cli;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.CommandProblem;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import org.jspecify.annotations.Nullable;

/** Reads options from left to right; see docs/reference/lwasm-command-line.md#option-grammar. */
final class OptionReader {
  private final List<String> words;
  private final List<Option> table;
  private final boolean wholeWordsOnly;
  private final boolean[] taken;
  private final int endOfOptions;
  private int word;
  private int letter;
  private int firstUntaken;
  private String argument = "";

  OptionReader(List<String> words, Tool tool) {
    this.words = words;
    table = tool.options();
    wholeWordsOnly = !tool.sharesOptionGrammar();
    taken = new boolean[words.size()];
    int dashes = wholeWordsOnly ? -1 : words.indexOf("--");
    endOfOptions = dashes < 0 ? words.size() : dashes;
  }

  /** The next option, or null after the last. */
  @Nullable Option next() {
    while (word < endOfOptions && isPlain(word)) {
      word++;
    }
    if (word >= endOfOptions) {
      return null;
    }
    argument = "";
    String text = words.get(word);
    return text.startsWith("--") ? longOption(text) : shortOption(text);
  }

  /** The argument of the latest option; empty if it has none. */
  String argument() {
    return argument;
  }

  /** The plain words that no option took. */
  List<String> files() {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (isPlain(i) && !taken[i]) {
        files.add(words.get(i));
      }
    }
    return files;
  }

  private boolean isPlain(int index) {
    String text = words.get(index);
    return index > endOfOptions
        || text.length() < 2
        || text.charAt(0) != '-'
        || (wholeWordsOnly && !spellsOption(text));
  }

  private boolean spellsOption(String text) {
    for (Option option : table) {
      OptionSpec spec = option.spec();
      boolean isLong =
          spec.takesArgument()
              ? text.startsWith("--" + spec.name() + "=")
              : text.equals(spec.longForm());
      if (isLong || text.equals(spec.shortForm())) {
        return true;
      }
    }
    return false;
  }

  private Option longOption(String text) {
    word++;
    int equals = text.indexOf('=');
    String name = text.substring(2, equals < 0 ? text.length() : equals);
    for (Option option : table) {
      OptionSpec spec = option.spec();
      boolean refusesValue = option instanceof CommonOption && equals >= 0;
      if (!name.isEmpty() && spec.name().equals(name) && !refusesValue) {
        argument = equals < 0 ? "" : text.substring(equals + 1);
        if (spec.takesArgument() && !spec.optional() && argument.isEmpty()) {
          throw new Failure(CommandProblem.MISSING_ARGUMENT, "--" + name, spec.longForm());
        }
        return option;
      }
    }
    throw unknown(text, "--" + name);
  }

  private Option shortOption(String text) {
    char name = text.charAt(++letter);
    for (Option option : table) {
      OptionSpec spec = option.spec();
      if (spec.letter() == name && name != OptionSpec.NO_LETTER) {
        if (spec.takesArgument()) {
          String rest = text.substring(letter + 1);
          argument = rest.isEmpty() && !spec.optional() ? takePlainWord(spec) : rest;
        }
        if (spec.takesArgument() || letter == text.length() - 1) {
          word++;
          letter = 0;
        }
        return option;
      }
    }
    throw unknown("-" + name, text);
  }

  private String takePlainWord(OptionSpec spec) {
    for (int i = Math.max(word + 1, firstUntaken); i < words.size(); i++) {
      if (isPlain(i)) {
        taken[i] = true;
        firstUntaken = i + 1;
        return words.get(i);
      }
    }
    throw new Failure(CommandProblem.MISSING_ARGUMENT, "-" + spec.letter(), spec.shortForm());
  }

  private Failure unknown(String shown, String spelled) {
    List<String> names = new ArrayList<>();
    for (Option option : table) {
      String name = "--" + option.spec().name();
      if (spelled.length() > 3 && name.startsWith(spelled)) {
        return new Failure(
            Diagnostic.of(CommandProblem.UNKNOWN_OPTION, shown).help("did you mean " + name + "?"));
      }
      if (!option.spec().name().isEmpty()) {
        names.add(name);
      }
    }
    return new Failure(
        Diagnostic.of(CommandProblem.UNKNOWN_OPTION, shown)
            .suggest(spelled, names)
            .help("--help lists the options"));
  }
}
