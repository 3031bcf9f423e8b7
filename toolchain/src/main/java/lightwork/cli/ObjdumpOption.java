package lightwork.cli;

import static lightwork.cli.OptionSpec.NO_LETTER;
import static lightwork.cli.OptionSpec.flag;
import static lightwork.cli.OptionSpec.required;

/** The options of lwobjdump. Any other word is a file, as lwtools takes every word for one. */
enum ObjdumpOption implements Option {
  DISASSEMBLE(flag("disassemble", 'd', "Write an object or a program as source")),
  CPU(
      required("cpu", NO_LETTER, "CPU", "Choose the instructions for -d, 6309 by default")
          .oneOf("6809", "6309")),
  LOAD(SimulatorOption.LOAD.spec()),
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
