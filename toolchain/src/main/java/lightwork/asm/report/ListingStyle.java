package lightwork.asm.report;

import lightwork.text.LeadingNumber;

/** How the lines of a listing are laid out; see docs/reference/listings.md#a-listing-line. */
public final class ListingStyle {
  private static final int WIDEST = 10_000;

  /** The columns of the label, the mnemonic, the operand and the comment. */
  final int[] columns = new int[4];

  boolean showsNames = true;
  int tabWidth = 8;

  public void leaveOutNames() {
    showsNames = false;
  }

  /** Applies {@code --tabs}. */
  public void tabs(String argument) {
    tabWidth = Math.min(WIDEST, Math.abs(LeadingNumber.decimal(argument, 0).limited()));
  }

  /** Applies {@code --listcol}. */
  public void columns(String argument) {
    int at = 0;
    for (int i = 0; i < columns.length; i++) {
      LeadingNumber number = LeadingNumber.decimal(argument, at);
      if (!number.hasDigits()) {
        return;
      }
      columns[i] = Math.min(WIDEST, number.limited());
      if (!argument.startsWith(",", number.end())) {
        return;
      }
      at = number.end() + 1;
    }
  }
}
