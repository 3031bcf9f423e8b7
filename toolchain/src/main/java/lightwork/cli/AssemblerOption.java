package lightwork.cli;

import static lightwork.cli.OptionSpec.NO_LETTER;
import static lightwork.cli.OptionSpec.flag;
import static lightwork.cli.OptionSpec.optional;
import static lightwork.cli.OptionSpec.required;

/** The options of lwasm; see docs/reference/lwasm-command-line.md#options. */
enum AssemblerOption implements Option {
  OUTPUT(required("output", 'o', "FILE", "Write the output to FILE, not a.out")),
  NO_OUTPUT(flag("no-output", NO_LETTER, "Make the reports, but no output file")),
  FORMAT(
      required("format", 'f', "NAME", "Choose the output format, decb by default")
          .oneOf(
              "decb", "raw", "rawrel", "abs", "dragon", "os9", "flex", "basic", "hex", "srec",
              "ihex", "lwmod", "obj")),
  DECB(flag("decb", 'b', "The same as --format=decb")),
  RAW(flag("raw", 'r', "The same as --format=raw")),
  FLEX(flag("flex", 'F', "The same as --format=flex")),
  OBJ(flag("obj", NO_LETTER, "The same as --format=obj")),
  DRAGON(flag("dragon", NO_LETTER, "The same as --format=dragon")),
  ABS(flag("abs", NO_LETTER, "The same as --format=abs")),
  CPU_6309(flag("6309", '3', "Allow 6309 instructions, as by default")),
  CPU_6809(flag("6809", '9', "Allow only 6809 instructions")),
  COMPAT_6800(flag("6800compat", NO_LETTER, "Add the 6800 mnemonics")),
  PRAGMA(required("pragma", 'p', "LIST", "Set pragmas, separated by commas")),
  DEFINE(required("define", 'D', "SYM[=VAL]", "Set a symbol to 1, or to a number written as in C")),
  INCLUDE_DIRECTORY(required("includedir", 'I', "DIR", "Look for included files in DIR too")),
  LIST(optional("list", 'l', "FILE", "Make a listing")),
  LIST_NO_FILES(flag("list-nofiles", NO_LETTER, "Leave source names out of the listing")),
  TABS(required("tabs", 't', "N", "Set the tab width of the listing; 0 keeps tabs")),
  LIST_COLUMNS(
      required(
          "listcol",
          NO_LETTER,
          "L,M,O,C",
          "List label, mnemonic, operand and comment in these columns")),
  SYMBOLS(flag("symbols", 's', "Add the symbol table to the listing")),
  SYMBOLS_NO_LOCALS(flag("symbols-nolocals", NO_LETTER, "The same, without local symbols")),
  MAP(optional("map", 'm', "FILE", "Make a map of the symbols")),
  SYMBOL_DUMP(optional("symbol-dump", NO_LETTER, "FILE", "Write the global symbols as source")),
  DEBUG_INFO(required("debug-info", NO_LETTER, "FILE", "Write symbols and source lines as JSON")),
  SIZE_REPORT(
      optional("size-report", NO_LETTER, "FILE", "Show the memory used, and what takes the most")),
  DEPFILE(required("depfile", NO_LETTER, "FILE", "Write a Make rule for the output")),
  DEPEND(flag("depend", NO_LETTER, "Only list the files that the source reads")),
  DEPEND_NO_ERROR(flag("dependnoerr", NO_LETTER, "The same, allowing missing includes")),
  PREPROCESS(
      flag(
          "preprocess",
          'P',
          "Only print the source with includes, macros and conditionals worked out")),
  UNICORNS(flag("unicorns", NO_LETTER, "Print records for an editor")),
  NO_WARN(
      required("no-warn", NO_LETTER, "WORD", "With ifp1 or ifp2, do not warn of IFP1 and IFP2")),
  ERROR_FORMAT(
      required("error-format", NO_LETTER, "STYLE", "Choose the shape of diagnostics")
          .oneOf("lwasm", "gcc", "vs", "json")),
  DEBUG(optional("debug", 'd', "LEVEL", "Accepted, and without effect"));

  private final OptionSpec spec;

  AssemblerOption(OptionSpec spec) {
    this.spec = spec;
  }

  @Override
  public OptionSpec spec() {
    return spec;
  }
}
