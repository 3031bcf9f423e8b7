package lightwork.diag;

import static lightwork.diag.Wording.error;
import static lightwork.diag.Wording.warning;

/**
 * The errors of lwasm, and the warnings that listings show; see
 * docs/reference/lwasm-command-line.md#codes.
 */
public enum SourceProblem implements Kind {
  // Expressions
  MISSING_TERM(error(33, "a number or a symbol is missing here")),
  NO_OPERATOR(error(33, "{0} cannot follow a value: it is no operator")),
  SINGLE_EQUALS(error(33, "a single = is no operator").help("compare with ==, <= or >=")),
  BAD_NUMBER(error(33, "{0} is not a number").help("write 255, $FF, 0FFH, %1010 or @17")),
  BYTE_SELECTOR(error(33, "{0} is a branch point here, and selects no byte")),
  UNCLOSED_BRACKET(error(33, "this ( has no )")),
  UNCLOSED_BRACE(error(33, "{0} has no closing brace")),
  SHORT_CHARACTER(error(33, "the line ends inside the character constant {0}")),
  EXPRESSION_TOO_DEEP(error(33, "the expression nests deeper than the limit of {1}")),
  DIVISION_BY_ZERO(error(9, "the divisor is zero")),

  // Lines and operands
  UNKNOWN_OPERATION(error(32, "{0} is not an instruction, directive, macro or structure")),
  ONLY_6309(
      error(1, "{0} exists only on the 6309")
          .help("for a 6309, leave out --6809, or write pragma 6309")),
  ONLY_6809(error(2, "{0} exists only on the 6809").help("give --6809, or write pragma 6809")),
  NEEDS_PRAGMA(
      error(32, "{0} exists only under the {1} pragma")
          .help("write pragma {1}, or give --pragma={1}")),
  LEFTOVER_TEXT(error(33, "{0} is left over after the operand")),
  BLANK_IN_OPERAND(error(33, "this blank ended the operand too early")),
  EXPECTED(error(33, "{0} must come here")),
  ODD_CHARACTER(error(33, "{0} cannot stand here").help("{1}")),
  NO_IMMEDIATE_FORM(
      error(12, "{0} has no immediate form").help("leave out the # to name an address")),
  BAD_REGISTER(error(37, "{0} cannot be used here").help("this place takes {1}")),
  NO_REGISTER(error(33, "a register must come here").help("this place takes {0}")),
  OFFSET_WITH_STEP(error(33, "auto-{0} takes no offset").help("write {1}")),
  SINGLE_STEP(error(33, "{0} can only step by two").help("write the sign twice")),
  NO_5_BIT_FORM(error(59, "there is no 5-bit offset {0}").help("leave out the <<")),
  NO_8_BIT_FORM(error(31, "there is no 8-bit offset from W").help("leave out the <")),
  PREFIX_ON_INDIRECT(error(33, "an indirect address is always 16 bits").help("leave out the <")),
  PREFIX_ON_BRANCH(
      error(33, "a branch takes no size prefix; its mnemonic fixes its size")
          .help("write pragma autobranchlength to choose with < and >")),
  BAD_TFM(
      error(55, "TFM cannot step its registers that way")
          .help("it takes r0+,r1+ or r0-,r1- or r0+,r1 or r0,r1+")),
  ADDRESS_TOO_BIG(error(6, "the address {0} is outside 0..$FFFF")),
  UNCLOSED_STRING(
      error(33, "the string has no closing {0}").help("its first character is its delimiter")),
  EMPTY_FCS(error(33, "FCS needs a last character to mark, and the string is empty")),

  // Values
  BYTE_RANGE(
      error(6, "{0} is outside -128..255, the range of an 8-bit immediate")
          .help("if only the low byte is meant, add &255")),
  OFFSET_RANGE(
      error(6, "the offset {0} is outside {1}, the range of {2} bits")
          .help("for 16 bits, write > in place of the prefix")),
  BRANCH_RANGE(error(6, "the branch distance {0} is outside -128..127")),
  BIT_RANGE(error(5, "the bit number {0} is outside 0..7")),
  BIT_ADDRESS_RANGE(
      error(6, "the address {0} is outside the direct page, {1}00..{1}FF")
          .help("SETDP chooses another page")),
  BIT_NOT_CONSTANT(error(4, "the bit number {0} depends on {1}, and must be a constant")),
  MASK_NOT_CONSTANT(error(13, "the mask {0} depends on {1}, and must be a constant")),
  NOT_LINKABLE(error(16, "{0} depends on {1}, and the linker cannot fill in {2}").help("use {3}")),

  // Symbols
  BAD_SYMBOL(
      error(50, "\"{0}\" is not a valid symbol name")
          .help("a name has letters, digits and _ . $ @ ?, and starts with no digit")),
  DUPLICATE_SYMBOL(error(51, "Multiply defined symbol ({0})")),
  UNDEFINED_SYMBOL(error(53, "Undefined symbol {0}")),
  CIRCULAR_SYMBOL(error(14, "{0} depends on itself")),
  NO_BRANCH_POINT(
      error(53, "Undefined symbol {0}")
          .help("there is no branch point {1} this line; the label ! marks one")),
  NEEDS_LABEL(error(52, "{0} needs a label that names the symbol")),
  LOCAL_DEFINE(error("-D cannot define {0}, as @ and ? make a symbol local")),

  // Sizes and addresses
  NEGATIVE_RESERVATION(error(30, "the count {0} is negative")),
  NEGATIVE_ZEROS(error(29, "the count {0} is negative")),
  NEGATIVE_FILL(
      error(11, "the count {0} is negative").help("FILL takes the value first, then the count")),
  BLOCK_TOO_LARGE(error(6, "the count {0} is outside 0..{1}")),
  BAD_BOUNDARY(error(3, "the boundary {0} is below 1")),
  NOT_KNOWN_YET(error(15, "{0} must be known when this line is read, but it depends on {1}")),
  UNSIZED_BLOCK(error(19, "this line cannot be sized, as it depends on {0}")),
  UNSIZED_ADDRESS(
      error(19, "the size of this line decides whether its address is in the direct page")
          .help("write < for direct or > for extended addressing")),
  UNSETTLED_ADDRESS(error(21, "the address of this line cannot be settled, as it depends on {0}")),
  SETDP_IN_OBJECT(
      error(
              43,
              "SETDP is not allowed in an object file, as only the linker knows which addresses "
                  + "are in a page")
          .help("remove it; < in front of an address still forces direct addressing")),
  REORG_WITHOUT_ORG(error(57, "there is no ORG, after the first line, for REORG to undo")),
  NESTED_PHASE(error(62, "a PHASE is already in force").help("end it with DEPHASE first")),
  DEPHASE_WITHOUT_PHASE(error(63, "there is no PHASE for DEPHASE to end")),

  // Conditionals, macros and structures
  UNKNOWN_PRAGMA(error(36, "there is no pragma \"{0}\"")),
  UNKNOWN_COMPARISON(
      error(45, "IFSTR has no comparison \"{0}\"")
          .help("it takes eq, ne, peq, pne, seq or sne, each also with i in front")),
  NOTHING_TO_COMPARE(error(45, "IFSTR has no strings to compare")),
  USER_ERROR(error(56, "User Specified: {0}")),
  MACRO_WITHOUT_NAME(error(25, "MACRO needs a label that names the macro")),
  DUPLICATE_MACRO(error(23, "macro {0} is already defined")),
  ENDM_WITHOUT_MACRO(error(24, "there is no MACRO for ENDM to end")),
  STRUCT_WITHOUT_NAME(error(48, "STRUCT needs a label that names the structure")),
  DUPLICATE_STRUCTURE(error(46, "structure {0} is already defined")),
  NESTED_STRUCT(
      error(49, "a structure cannot be defined inside another")
          .help("end {0} with ENDSTRUCT first")),
  NOT_IN_STRUCTURE(
      error(33, "{0} is not allowed inside structure {1}")
          .help("a field is RMB, RMD, RMQ or an earlier structure")),
  INSTANCE_WITHOUT_LABEL(error(47, "an instance of {0} needs a label")),
  RECURSIVE_STRUCTURE(error(15, "structure {0} cannot hold itself")),

  // Files
  NO_FILE_NAME(error(18, "{0} needs a file name")),
  CANNOT_INCLUDE(error(17, "cannot read {0}: {1}")),
  BAD_INPUT_PREFIX(
      error("cannot read {0}: the text before a colon must be \"file\"").help("write file:{0}")),
  INCLUDEBIN_START(error(60, "the offset {0} is outside the file, which has {1} bytes")),
  INCLUDEBIN_LENGTH(
      error(61, "the length {0} is outside 0..{1}, what the file has from the offset on")),

  // Modules and sections
  OS9_IN_OTHER_FORMAT(
      error(8, "OS9 is not allowed in the {0} format")
          .help("give --format=os9 or --obj, or write SWI2 and FCB")),
  NESTED_MODULE(error(27, "a module is already open").help("end it with EMOD first")),
  EMOD_WITHOUT_MOD(error(28, "there is no MOD for EMOD to end")),
  MOD_OPERANDS(
      error(33, "MOD takes 4 or 6 operands, not {0}")
          .help("write MOD size,name,type,attributes[,exec,storage]")),
  SECTION_IN_OTHER_FORMAT(
      error(42, "{0} is not allowed in the {1} format")
          .help("give --obj, and link the result with lwlink")),
  LINKAGE_IN_OTHER_FORMAT(
      error(34, "{0} is not allowed in the {1} format")
          .help("give --obj, and link the result with lwlink")),
  SECTION_WITHOUT_NAME(error(41, "SECTION needs a name")),
  BAD_MODULE_SECTION(
      error(41, "the lwmod format has no section \"{0}\"")
          .help("it has calls, modname, main, init and bss, and no flags")),
  UNKNOWN_SECTION_FLAG(
      error(40, "there is no section flag \"{0}\"").help("the flags are bss, !bss and constant")),
  ENDSECTION_WITHOUT_SECTION(error(38, "there is no SECTION for ENDSECTION to end")),
  EXTDEP_OUTSIDE_SECTION(error(39, "EXTDEP is only allowed in a section")),
  EXTDEP_OPERAND(
      error(33, "EXTDEP takes a label, not an operand")
          .help(
              "to pull in a library member, write FDB and its name in a section that is not placed")),
  OUTSIDE_SECTION(
      error(20, "this line makes bytes outside any section")
          .help("open one first, as with SECTION code")),
  SECTION_TOO_BIG(
      error(65, "section {0} grows to {1} bytes here, past the 65535 that an object file holds")),
  UNDEFINED_EXPORT(error(54, "\"{0}\" is exported but not defined")),
  LOCAL_EXPORT(error(54, "{0} is a local symbol, and cannot be exported")),
  BAD_MODULE_REFERENCE(
      error(58, "the lwmod format cannot hold this reference")
          .help(
              "it holds a 16-bit address in main or bss, plus a constant, in a field that lies "
                  + "in a section with bytes")),

  // Test mode
  NOTE_FAILS(Wording.of(Severity.FAILED_TEST, "line {0}: {1}: {2}")),

  // Limits
  INCLUDES_TOO_DEEP(
      error(64, "includes nest deeper than the limit of {0}")
          .help("a file that includes itself needs a condition that ends it")),
  EXPANSIONS_TOO_DEEP(
      error(64, "expansions nest deeper than the limit of {0}")
          .help("a macro that calls itself needs a condition that ends it")),
  STRUCTURES_TOO_DEEP(error(64, "structures nest deeper than the limit of {0}")),
  TOO_MANY_LINES(
      error(
          64,
          "the source has more than the limit of {0} lines, with includes and macros expanded")),
  TOO_MUCH_SOURCE(
      error(
          64, "the source is larger than the limit of {0} MiB, with includes and macros expanded")),
  TOO_MANY_INCLUDES(error(64, "files are included more often than the limit of {0} times")),
  STRINGS_TOO_LONG(error(64, "the string variables are longer than the limit of {0} MiB")),
  TOO_MANY_SYMBOLS(error(64, "the program has more than the limit of {0} symbols")),
  NAMES_TOO_LONG(error(64, "the names of all symbols are longer than the limit of {0} MiB")),
  PROGRAM_TOO_LARGE(error(64, "the program makes more than the limit of {0} MiB")),
  TOO_MANY_WARNINGS(error(64, "stopped at the limit of {0} warnings")),
  TOO_MUCH_WORK(error(64, "settling the program's values takes more than the limit of {0} steps")),
  TOO_MANY_VALUES(
      error(64, "the values that are not known yet have more than the limit of {0} parts")),
  RELOCATION_TOO_LONG(error(16, "the relocation has more than the limit of {0} terms")),

  // Warnings
  FLAGS_ON_REOPENED_SECTION(
      warning(1000, "section {0} exists already, so these flags are ignored")),
  ENDSTRUCT_WITHOUT_STRUCT(warning(1001, "there is no STRUCT for ENDSTRUCT to end")),
  PASS_CONDITION(
      warning(1002, "{0} is always true, as the source is read only once")
          .help("--no-warn=ifp1 turns this warning off")),
  USER_WARNING(warning(1003, "{0}")),
  OPERAND_TOO_WIDE(warning(1004, "{0} would fit in 8 bits, so a shorter form would do"));

  private final Wording wording;

  SourceProblem(Wording wording) {
    this.wording = wording;
  }

  /** Whether the errors with a code come from text that cannot be read. */
  public static boolean concernsSpelling(int code) {
    return code == 14
        || code == 17
        || code == 32
        || code == 33
        || code == 35
        || code == 36
        || code == 50;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
