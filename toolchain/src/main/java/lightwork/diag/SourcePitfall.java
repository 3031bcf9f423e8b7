package lightwork.diag;

import static lightwork.diag.Wording.warning;

/** The named warnings of lwasm; see docs/reference/warnings.md#lwasm. Each text holds its cure. */
public enum SourcePitfall implements Kind {
  TRUNCATED_BYTE(
      warning(
          NamedWarning.TRUNCATED,
          "{0} does not fit in a byte; {1} is stored; add &255 if that is meant")),
  TRUNCATED_WORD(
      warning(
          NamedWarning.TRUNCATED,
          "{0} does not fit in a word; {1} is stored; add &$FFFF if that is meant")),
  TRUNCATED_PAGE(
      warning(
          NamedWarning.TRUNCATED,
          "{0} is not a page number; page {1} is used; divide an address by 256")),
  SWAPPED_NEGATIVE(
      warning(NamedWarning.TRUNCATED, "FDBS stores the high byte of {0} one too high; add &$FFFF")),
  WIDE_OPERAND(
      warning(
          NamedWarning.WIDE_OPERAND,
          "{0} does not fit in 16 bits; {1} is stored; add &$FFFF if that is meant")),
  STAR_PREFIX(
      warning(
          NamedWarning.STAR_PREFIX,
          "this * is the direct-page prefix, not the address of the line; write >{0}")),
  GUESSED_DIRECT(
      warning(
          NamedWarning.SIZE_GUESS,
          "the address was made direct before it was known, but {0} is outside the direct "
              + "page; write > in front")),
  GUESSED_OFFSET(
      warning(
          NamedWarning.SIZE_GUESS,
          "the offset was encoded as {0} before it was known, but it is {1}; write < in front")),
  OUTSIDE_DIRECT_PAGE(
      warning(
          NamedWarning.DIRECT_PAGE,
          "{0} is forced direct, but the direct page is {1}; check SETDP, or leave out the "
              + "prefix")),
  REGISTER_WINS(
      warning(
          NamedWarning.REGISTER_NAME,
          "{0} is the 6309's register here, not the symbol; write {0}+0 for the symbol, or give "
              + "--6809")),
  DOES_NOT_NEGATE(
      warning(
          NamedWarning.FALSE_MNEMONIC,
          "neg{0} is subr 0,{0}, which does not negate; write com{0} and then inc{0}")),
  MAKES_6309_CODE(
      warning(
          NamedWarning.FALSE_MNEMONIC,
          "{0} makes 6309 code, although the processor is the 6809; write pragma 6309 if that is "
              + "meant")),
  UNKNOWN_ESCAPE(
      warning(
          NamedWarning.BAD_ESCAPE,
          "{0} is no escape, and gives one backslash; write {1} for that character")),
  BAD_HEX_ESCAPE(
      warning(
          NamedWarning.BAD_ESCAPE,
          "{0} lacks its two hexadecimal digits, and gives {1}; write both digits")),
  SPLIT_OPERAND(
      warning(
          NamedWarning.SPLIT_OPERAND,
          "the blank ends the operand, so {0} is a comment; remove the blank")),
  BLANK_AS_REGISTER(
      warning(
          NamedWarning.SPLIT_OPERAND,
          "the blank after the comma counts as register {0}; remove it")),
  OPERAND_IN_COMMENT(
      warning(
          NamedWarning.OPERAND_IN_COMMENT,
          "the blank ends the operand, so the text from {0} on is a comment; remove the "
              + "blank, or start the comment with ;")),
  OPCODE_AS_LABEL(
      warning(
          NamedWarning.OPCODE_AS_LABEL,
          "{0} in column 1 is a label, and makes no code; indent it, or add a colon")),
  ODD_CHARACTER_IN_LABEL(
      warning(NamedWarning.ODD_CHARACTER, "{0} is read as part of a label; {1}")),
  ODD_CHARACTER_IN_STRING(
      warning(NamedWarning.ODD_CHARACTER, "{0} puts {1} bytes in the string; {2}")),
  TEXT_AFTER_NUL(
      warning(
          NamedWarning.DROPPED_TEXT,
          "a NUL ends the line, so {0} is dropped; remove the NULs from the file")),
  LINE_TOO_LONG(
      warning(NamedWarning.DROPPED_TEXT, "the operand is cut off after {0} bytes; split the line")),
  ELSE_IF(
      warning(
          NamedWarning.ODD_CONDITION,
          "{0} after ELSE is a comment; put it on its own line, with its own ENDC")),
  ODD_NAME(
      warning(
          NamedWarning.ODD_CONDITION,
          "{0} does not join names here; test one name, or join several with |")),
  COMPLEMENT_AS_NOT(
      warning(
          NamedWarning.ODD_CONDITION,
          "! is the bitwise complement, so it makes {1} of {0}, not 0; use IFEQ")),
  UNTERMINATED(warning(NamedWarning.UNTERMINATED, "the input ends inside this {0}; add {1}")),
  STRAY_CONDITIONAL(
      warning(NamedWarning.UNBALANCED_IF, "this {0} has no IF; remove it, or add the IF")),
  UNCLOSED_IF(warning(NamedWarning.UNBALANCED_IF, "this condition has no ENDC; add one")),
  ADDRESS_OVERFLOW(
      warning(
          NamedWarning.ADDRESS_OVERFLOW,
          "the bytes reach {0}, past $FFFF; move or shorten the program")),
  OVERLAP(warning(NamedWarning.OVERLAP, "{0} already holds a byte; move one of the two")),
  DISPLACED(
      warning(
          NamedWarning.DISPLACED,
          "a raw file has no gaps, so the byte for {0} is stored at offset {1}; "
              + "--format=abs keeps it in place")),
  BROKEN_MODULE(
      warning(
          NamedWarning.BROKEN_MODULE,
          "the header gives the module {0} bytes, but {1} are written; put the end label "
              + "after EMOD, and reserve data with RMB")),
  FLEX_LOSES_ENTRY(
      warning(
          NamedWarning.LOST_ENTRY,
          "the flex format ignores the operand of END, and its transfer address is 0; put the "
              + "address in the file's last two bytes")),
  NOTHING_AT_ENTRY(
      warning(
          NamedWarning.MISSING_ENTRY,
          "EXEC will jump to 0, where the program has no byte; write END and the start address")),
  ENTRY_SPOILS_CHECKSUM(
      warning(
          NamedWarning.BAD_CHECKSUM,
          "with an entry address the last ihex record has a wrong checksum, and strict readers "
              + "refuse it; leave out the address, or give --format=srec")),
  DEFINE_VALUE(
      warning(
          NamedWarning.DEFINE_VALUE,
          "-D{0} defines the value {1}; write it in decimal, or in hexadecimal after 0x")),
  DROPPED_BYTES(
      warning(
          NamedWarning.DROPPED_BYTES,
          "section {0} holds no bytes, so these are dropped; use RMB, or another section")),
  DROPPED_OUTSIDE_SECTIONS(
      warning(
          NamedWarning.DROPPED_BYTES,
          "bytes outside all sections are dropped; open a section first")),
  EXPORT_OUTSIDE_SECTION(
      warning(
          NamedWarning.LOST_EXPORT,
          "{0} is not exported, as it is defined outside all sections; define it in one, "
              + "such as _constant")),
  EXPORT_NOT_OFFSET(
      warning(
          NamedWarning.LOST_EXPORT,
          "{0} is not exported, as it depends on {1}; export a label of its own section")),
  EXTDEP_RECORDS_NOTHING(
      warning(
          NamedWarning.LOST_EXPORT,
          "EXTDEP records nothing; write FDB and the name in a section that is not placed")),
  EXPORTED_NUMBER(
      warning(
          NamedWarning.EXPORTED_NUMBER,
          "the linker will add the address of section {1} to the number {0}; define it in "
              + "section _constant")),
  UNLINKABLE_OPERATOR(
      warning(
          NamedWarning.UNLINKABLE,
          "the linker cannot work out a shift or a comparison; shift with / or *")),
  UNLINKABLE_WIDTH(
      warning(NamedWarning.UNLINKABLE, "the linker cannot fill in 32 bits; use two 16-bit values")),
  UNLINKABLE_PLACE(
      warning(
          NamedWarning.UNLINKABLE,
          "the linker will patch the wrong bytes, because of {0}; move the reference"));

  private final Wording wording;

  SourcePitfall(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
