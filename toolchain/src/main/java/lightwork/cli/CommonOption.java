package lightwork.cli;

import static lightwork.cli.OptionSpec.NO_LETTER;
import static lightwork.cli.OptionSpec.flag;
import static lightwork.cli.OptionSpec.required;

/** The options that lwasm, lwlink and lwar all have. */
enum CommonOption implements Option {
  WARNING(
      required(
          "", 'W', "NAME", "Turn a named warning on, or with no-NAME off; also all and error")),
  HELP(flag("help", '?', "Show this help")),
  USAGE(flag("usage", NO_LETTER, "Show a short list of the options")),
  VERSION(flag("version", 'V', "Show the version"));

  private final OptionSpec spec;

  CommonOption(OptionSpec spec) {
    this.spec = spec;
  }

  @Override
  public OptionSpec spec() {
    return spec;
  }
}
