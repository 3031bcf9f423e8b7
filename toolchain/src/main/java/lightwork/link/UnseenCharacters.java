package lightwork.link;

import lightwork.diag.Diagnostic;
import lightwork.text.LookAlike;

/** Points out the characters that editors put in a script and that a reader does not notice. */
final class UnseenCharacters {
  private UnseenCharacters() {}

  /** Adds a note about the first such character in the text at fault, if there is one. */
  static Diagnostic explain(Diagnostic error, String text) {
    if (text.indexOf(0) >= 0) {
      return error.note("the text holds a NUL");
    }
    LookAlike odd = LookAlike.find(text);
    return odd == null ? error : error.note("the text holds " + odd.name());
  }
}
