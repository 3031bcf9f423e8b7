package lightwork.dist;

import java.util.ArrayList;
import java.util.List;
import lightwork.cli.OptionSpec;
import lightwork.diag.NamedWarning;

/** What a shell can offer as the argument of an option. */
final class OptionArguments {
  private OptionArguments() {}

  static boolean isFile(OptionSpec spec) {
    return spec.argument().equals("FILE");
  }

  static boolean isDirectory(OptionSpec spec) {
    return spec.argument().equals("DIR");
  }

  /** The words that the argument may be; none if it is free. */
  static List<String> words(OptionSpec spec) {
    if (spec.letter() != 'W') {
      return spec.choices();
    }
    List<String> words = new ArrayList<>(List.of("all", "no-all", "error", "no-error"));
    for (NamedWarning warning : NamedWarning.values()) {
      words.add(warning.word());
      words.add("no-" + warning.word());
    }
    return words;
  }
}
