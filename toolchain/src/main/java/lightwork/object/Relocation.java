package lightwork.object;

import java.util.List;

/**
 * A field that the linker fills in.
 *
 * @param terms the expression in postfix order, with any flags
 * @param offset where the field is in its section; a file holds the low 16 bits
 */
public record Relocation(List<Term> terms, int offset) {
  /** The width of the field in bytes, which the last flag term decides. */
  public int width() {
    for (int i = terms.size() - 1; i >= 0; i--) {
      if (terms.get(i).kind() == Term.FLAGS) {
        return terms.get(i).fieldWidth();
      }
    }
    return 2;
  }
}
