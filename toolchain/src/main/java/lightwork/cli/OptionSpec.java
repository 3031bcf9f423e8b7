package lightwork.cli;

import java.util.List;

/**
 * How an option is spelled and described. Help, man pages and completions are made from these.
 *
 * @param name the long name without its dashes, or empty
 * @param letter the short name, or {@link #NO_LETTER}
 * @param argument the argument's name, or empty; FILE and DIR complete as paths
 * @param optional whether the argument may be left out
 * @param choices the words that the argument may be, where they are few
 */
public record OptionSpec(
    String name,
    char letter,
    String argument,
    boolean optional,
    List<String> choices,
    String help) {
  public static final char NO_LETTER = 0;

  static OptionSpec flag(String name, char letter, String help) {
    return new OptionSpec(name, letter, "", false, List.of(), help);
  }

  static OptionSpec required(String name, char letter, String argument, String help) {
    return new OptionSpec(name, letter, argument, false, List.of(), help);
  }

  static OptionSpec optional(String name, char letter, String argument, String help) {
    return new OptionSpec(name, letter, argument, true, List.of(), help);
  }

  OptionSpec oneOf(String... words) {
    return new OptionSpec(name, letter, argument, optional, List.of(words), help);
  }

  public boolean takesArgument() {
    return !argument.isEmpty();
  }

  /** The long form with its argument, such as {@code --list[=FILE]}; empty if there is none. */
  public String longForm() {
    if (name.isEmpty()) {
      return "";
    }
    return "--"
        + name
        + (!takesArgument() ? "" : optional ? "[=" + argument + "]" : "=" + argument);
  }

  /** The short form with its argument, such as {@code -o FILE}; empty if there is none. */
  public String shortForm() {
    if (letter == NO_LETTER) {
      return "";
    }
    return "-"
        + letter
        + (!takesArgument() ? "" : optional ? "[" + argument + "]" : " " + argument);
  }
}
