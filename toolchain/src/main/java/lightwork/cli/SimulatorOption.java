package lightwork.cli;

import static lightwork.cli.OptionSpec.NO_LETTER;
import static lightwork.cli.OptionSpec.flag;
import static lightwork.cli.OptionSpec.optional;
import static lightwork.cli.OptionSpec.required;

/** The options of lwrun; see docs/reference/lwrun.md#options. */
enum SimulatorOption implements Option {
  CPU(
      required("cpu", NO_LETTER, "CPU", "Choose the processor, 6809 by default")
          .oneOf("6809", "6309")),
  LOAD(required("load", NO_LETTER, "HEX", "Take the program for raw bytes, from this address")),
  OFFSET(required("offset", NO_LETTER, "HEX", "Load the program so much higher")),
  ENTRY(required("entry", 'e', "WHERE", "Start at this symbol or hexadecimal address")),
  BINARY(flag("binary", NO_LETTER, "Write CR to the console as it is, not as LF")),
  IRQ(required("irq", NO_LETTER, "N", "Raise IRQ once in every N cycles")),
  MAX_CYCLES(required("max-cycles", NO_LETTER, "N", "Fail after more than N cycles")),
  CYCLES(flag("cycles", NO_LETTER, "Count the cycles and instructions, on standard error")),
  TRACE(
      optional("trace", NO_LETTER, "FILE", "Show each instruction, on standard error by default")),
  PROFILE(
      required(
          "profile", NO_LETTER, "FILE", "Write the cycles by routine and line, for callgrind")),
  DEFINE(AssemblerOption.DEFINE.spec()),
  INCLUDE_DIRECTORY(AssemblerOption.INCLUDE_DIRECTORY.spec()),
  PRAGMA(AssemblerOption.PRAGMA.spec()),
  ERROR_FORMAT(AssemblerOption.ERROR_FORMAT.spec());

  private final OptionSpec spec;

  SimulatorOption(OptionSpec spec) {
    this.spec = spec;
  }

  @Override
  public OptionSpec spec() {
    return spec;
  }
}
