package lightwork.diag;

import static lightwork.diag.Wording.error;
import static lightwork.diag.Wording.warning;

/** The diagnostics of lwlink, apart from those of its script and of damaged files. */
public enum LinkProblem implements Kind {
  NOTHING_TO_LINK(error("there is nothing to link").help("name an object file, or give -l")),
  LIBRARY_NOT_FOUND(error("cannot find {0} for -l{1}")),
  ARCHIVES_TOO_DEEP(
      error("{0} holds archives inside archives beyond the limit of {1} levels")
          .help("lwar --merge stores an archive's members in its place")),
  LAYOUT_TOO_LARGE(error("placing section {0} passes the limit of {1} entries in the layout")),
  TOO_MANY_SYMBOLS(error("a report would pass the limit of {0} symbols")),
  UNDEFINED_SYMBOL(error("undefined symbol {0}, needed by {1}")),
  UNDEFINED_ENTRY(error("undefined symbol {0}, needed as the entry address by {1}")),
  UNDEFINED_LOCAL_SYMBOL(
      error("the value at {1} needs the local symbol {0}, which that object does not have")
          .help("assemble it again")),
  DIVISION_BY_ZERO(error("the value at {0} divides {1} by 0")),
  UNLINKABLE_OPERATOR(
      error("the value at {0} has a shift or a comparison, which cannot be linked")
          .help("write /256 in place of >>8, and *2 in place of <<1")),
  MALFORMED_RELOCATION(error("{0} is damaged: {1}").help("assemble it again")),
  FIELD_OUTSIDE_SECTION(
      error("the value at {0} takes {1} bits, but the section has only {2} bytes")
          .help("take ORG out of the section, and give the address in a link script")),
  UNUSED_LIBRARY(warning(0, "library {0} supplies nothing that is needed")),
  EXPORT_PASSED_OVER(warning(0, "the export {0} is passed over, as {1} is not placed")),
  OS9_SETTING_REPEATED(warning(0, "the module's {0} is set by {1} and by {2}; the latter wins")),
  /** Whole lines in the words of lwtools. Only that style has these two kinds. */
  LWTOOLS_ERROR(error("{0}")),
  LWTOOLS_WARNING(warning(0, "{0}")),
  MESSAGES_CUT_SHORT(warning(0, "the lines about symbols end here, at their limit of {0} MiB")),
  ADDRESS_OVERFLOW(
      warning(
          NamedWarning.ADDRESS_OVERFLOW,
          "{0} is at {1}, which is not within $0000..$FFFF; move it or make it smaller")),
  DUPLICATE_EXPORT(
      warning(
          NamedWarning.DUPLICATE_EXPORT,
          "{0} is exported by both {1} and {2}, and {3} gets that of {1}; rename or drop one")),
  UNPLACED_SECTION(
      warning(
          NamedWarning.UNPLACED_SECTION,
          "{0} is not placed, so it is not in the output; name it in a link script")),
  PLACED_TWICE(
      warning(
          NamedWarning.PLACED_TWICE,
          "{0} is placed {1} times, and each copy has the last address, {2};"
              + " use a script that places it once")),
  RUN_OVERLAP(
      warning(
          NamedWarning.SECTION_OVERLAP,
          "{0} runs at {1}, which overlaps {2} at {3}; move one of them")),
  ENTRY_NOT_LOADED(
      warning(
          NamedWarning.ENTRY_NOT_LOADED,
          "the entry symbol {0} is at {1}, where {2} runs but nothing is loaded;"
              + " start in the code that copies it there")),
  FLEX_CANNOT_LOAD(
      warning(
          NamedWarning.UNLOADABLE,
          "FLEX cannot load these records, whose lengths are words; give --format=srec and convert "
              + "that")),
  NO_LAST_RECORD(
      warning(
          NamedWarning.UNLOADABLE,
          "an ihex file of one data record gets no last record, and strict readers refuse it; give "
              + "--format=srec")),
  ENTRY_SPOILS_CHECKSUM(
      warning(
          NamedWarning.BAD_CHECKSUM,
          "with an entry address the last ihex record has a wrong checksum, and strict readers "
              + "refuse it; give --entry=0 or --format=srec")),
  SECTION_OVERLAP(
      warning(NamedWarning.SECTION_OVERLAP, "{0} at {1} overlaps {2} at {3}; move one of them"));

  private final Wording wording;

  LinkProblem(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
