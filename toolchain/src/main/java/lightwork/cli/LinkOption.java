package lightwork.cli;

import static lightwork.cli.OptionSpec.NO_LETTER;
import static lightwork.cli.OptionSpec.flag;
import static lightwork.cli.OptionSpec.optional;
import static lightwork.cli.OptionSpec.required;

/** The options of lwlink; see docs/reference/lwlink.md#options. */
enum LinkOption implements Option {
  OUTPUT(required("output", 'o', "FILE", "Write the program to FILE, not to a.out")),
  FORMAT(
      required("format", 'f', "NAME", "Choose the output format")
          .oneOf("decb", "raw", "raw2", "flex", "srec", "ihex", "lwex", "lwex0", "os9", "uniflex")),
  DECB(flag("decb", 'b', "Write a file for Disk BASIC's LOADM; the default")),
  RAW(flag("raw", 'r', "Write just the bytes")),
  FLEX(flag("flex", 'F', "Write the flex format")),
  SCRIPT(required("script", 's', "FILE", "Use this link script in place of the built-in one")),
  SECTION_BASE(
      required("section-base", NO_LETTER, "NAME=HEX", "Place a section first, at an address")),
  ENTRY(required("entry", 'e', "SYMBOL", "Start at a symbol, or at a hex address such as 0c000")),
  LIBRARY(required("library", 'l', "NAME", "Search libNAME.a, or with :NAME the file NAME")),
  LIBRARY_PATH(required("library-path", 'L', "DIR", "Look for libraries in DIR")),
  SYSROOT(required("sysroot", NO_LETTER, "DIR", "Put DIR for a leading = in a library path")),
  MAP(required("map", 'm', "FILE", "Write a map; - is standard output")),
  DEBUG_INFO(
      required("debug-info", NO_LETTER, "FILE", "Write sections and symbols to FILE as JSON")),
  SIZE_REPORT(
      optional("size-report", NO_LETTER, "FILE", "Show the memory used, and what takes the most")),
  ERROR_FORMAT(
      required("error-format", NO_LETTER, "STYLE", "Choose the form of messages")
          .oneOf("text", "lwtools", "json")),
  DEBUG(flag("debug", 'd', "Accepted, with no effect"));

  private final OptionSpec spec;

  LinkOption(OptionSpec spec) {
    this.spec = spec;
  }

  @Override
  public OptionSpec spec() {
    return spec;
  }
}
