package lightwork.cli;

import static lightwork.cli.OptionSpec.NO_LETTER;
import static lightwork.cli.OptionSpec.flag;

/** The options of lwobjdump. Any other word is a file, as lwtools takes every word for one. */
enum ObjdumpOption implements Option {
  HELP(flag("help", NO_LETTER, "Show this help")),
  VERSION(flag("version", NO_LETTER, "Show the version"));

  private final OptionSpec spec;

  ObjdumpOption(OptionSpec spec) {
    this.spec = spec;
  }

  @Override
  public OptionSpec spec() {
    return spec;
  }
}
