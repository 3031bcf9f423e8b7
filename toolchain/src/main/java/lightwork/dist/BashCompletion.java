package lightwork.dist;

import java.util.ArrayList;
import java.util.List;
import lightwork.cli.Option;
import lightwork.cli.OptionSpec;
import lightwork.cli.Tool;

/** Fills the template of a bash completion with a {@code case} arm for each option. */
final class BashCompletion {
  private BashCompletion() {}

  static String of(Tool tool, String template) {
    List<String> names = new ArrayList<>();
    List<String> arms = new ArrayList<>();
    for (Option option : tool.options()) {
      OptionSpec spec = option.spec();
      String equals = spec.takesArgument() && !spec.optional() ? "=" : "";
      names.add(spec.name().isEmpty() ? "-" + spec.letter() : "--" + spec.name() + equals);
      if (OptionArguments.isFile(spec)) {
        arms.add(arm(patterns(spec), "-f"));
      } else if (OptionArguments.isDirectory(spec)) {
        arms.add(arm(patterns(spec), "-d"));
      } else if (!OptionArguments.words(spec).isEmpty()) {
        arms.add(arm(patterns(spec), oneOf(OptionArguments.words(spec))));
      }
    }
    arms.add(arm("-", oneOf(names)));
    return template.replace("@TOOL@", tool.word()).replace("@CASES@", String.join("\n", arms));
  }

  private static String patterns(OptionSpec spec) {
    List<String> patterns = new ArrayList<>();
    if (!spec.name().isEmpty()) {
      patterns.add("--" + spec.name() + "=");
    }
    if (spec.letter() != OptionSpec.NO_LETTER) {
      patterns.add("-" + spec.letter());
    }
    return String.join(" | ", patterns);
  }

  private static String oneOf(List<String> words) {
    return "-W '" + String.join(" ", words) + "'";
  }

  private static String arm(String patterns, String compgenOptions) {
    return "    " + patterns + ") offer=(" + compgenOptions + ") ;;";
  }
}
