package lightwork.dist;

import lightwork.cli.Option;
import lightwork.cli.OptionSpec;
import lightwork.cli.Tool;

/** Writes a zsh completion: one call of {@code _arguments}. */
final class ZshCompletion {
  private ZshCompletion() {}

  static String of(Tool tool) {
    StringBuilder out = new StringBuilder("#compdef " + tool.word() + "\n");
    out.append("# Made from the option table of Lightwork's ").append(tool.word()).append(".\n\n");
    out.append("_arguments -s -S \\\n");
    for (Option option : tool.options()) {
      OptionSpec spec = option.spec();
      // "=-" and "-" keep the argument in the option's word; "+" also allows the next word.
      if (!spec.name().isEmpty()) {
        out.append(line("--" + spec.name(), "=-", spec));
      }
      if (spec.letter() != OptionSpec.NO_LETTER) {
        out.append(line("-" + spec.letter(), spec.optional() ? "-" : "+", spec));
      }
    }
    return out.append("  '*:file:_files'\n").toString();
  }

  private static String line(String name, String joint, OptionSpec spec) {
    String help = "[" + spec.help().replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]";
    String text = spec.takesArgument() ? joint + help + argument(spec) : help;
    return "  '*" + (name + text).replace("'", "'\\''") + "' \\\n";
  }

  private static String argument(OptionSpec spec) {
    String start = (spec.optional() ? "::" : ":") + spec.argument() + ":";
    if (OptionArguments.isFile(spec)) {
      return start + "_files";
    }
    if (OptionArguments.isDirectory(spec)) {
      return start + "_files -/";
    }
    String words = String.join(" ", OptionArguments.words(spec));
    return start + (words.isEmpty() ? " " : "(" + words + ")");
  }
}
