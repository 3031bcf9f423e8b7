package lightwork.diag;

import lightwork.text.Text;

/** The warnings that {@code -W} turns on and off; see docs/reference/warnings.md. */
public enum NamedWarning {
  TRUNCATED(true),
  WIDE_OPERAND(false),
  STAR_PREFIX(true),
  SIZE_GUESS(true),
  DIRECT_PAGE(false),
  REGISTER_NAME(true),
  FALSE_MNEMONIC(true),
  BAD_ESCAPE(true),
  SPLIT_OPERAND(true),
  OPERAND_IN_COMMENT(false),
  OPCODE_AS_LABEL(true),
  ODD_CONDITION(true),
  ODD_CHARACTER(true),
  DROPPED_TEXT(true),
  UNTERMINATED(true),
  UNBALANCED_IF(false),
  ADDRESS_OVERFLOW(true),
  OVERLAP(false),
  DISPLACED(false),
  BROKEN_MODULE(true),
  LOST_ENTRY(true),
  MISSING_ENTRY(false),
  BAD_CHECKSUM(false),
  DEFINE_VALUE(true),
  DROPPED_BYTES(true),
  LOST_EXPORT(true),
  EXPORTED_NUMBER(false),
  UNLINKABLE(true),
  DUPLICATE_EXPORT(true),
  UNPLACED_SECTION(true),
  PLACED_TWICE(true),
  SECTION_OVERLAP(true),
  IGNORED_SETTING(true),
  UNLOADABLE(true),
  ENTRY_NOT_LOADED(true),
  DUPLICATE_MEMBER(false),
  NO_SUCH_MEMBER(true);

  private final boolean onByDefault;

  NamedWarning(boolean onByDefault) {
    this.onByDefault = onByDefault;
  }

  public boolean isOnByDefault() {
    return onByDefault;
  }

  /** The name as it follows {@code -W}. */
  public String word() {
    return Text.lower(name()).replace('_', '-');
  }
}
