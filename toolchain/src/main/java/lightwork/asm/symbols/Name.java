package lightwork.asm.symbols;

import java.util.List;
import java.util.Map;
import lightwork.expr.Unknown;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One spelling of a name. As a value it is a symbol that has still to be looked up. The spellings
 * that differ only in case are a family, whose first member holds what they share.
 */
public final class Name extends Unknown {
  static final int FOLDED_AT_ONCE = 7;

  private static final int MARKED_LOCAL = 1;
  private static final int DOLLAR = 2;
  private static final int ODD_CHARACTER = 4;
  private static final int HIGH_BYTE = 8;

  /** A copy, which then lies beside this object in memory and not far off in the source. */
  private final byte[] text;

  private final int length;
  private final int classes;

  final int hash;
  Name family = this;
  @Nullable Name nextSpelling;
  @Nullable Import imported;

  /** The earliest local with this spelling, or that any spelling finds. */
  @Nullable Symbol earliestLocal;

  /** The family's global symbols, in order of definition. */
  @Nullable Symbol globals;

  /** The operands to look at again when a member of the family is defined. */
  @Nullable List<Operand> waiting;

  /** The same for operands in which a member is a local name, by their scopes. */
  @Nullable Map<Integer, List<Operand>> waitingInScope;

  /** The remembered values that would change if a member of the family were defined. */
  Memo.@Nullable Dependent dependents;

  /** Whether a {@link Shared} value holds a member of the family, or a definition leads to one. */
  boolean watched;

  /** Whether an operand, export or condition names a member of the family. */
  boolean mentioned;

  Name(byte[] source, int start, int end, int hash) {
    super(NAMES);
    this.hash = hash;
    length = end - start;
    byte[] copy = new byte[end - start];
    int found = 0;
    for (int i = 0; i < copy.length; i++) {
      byte c = source[start + i];
      copy[i] = c;
      if (!Ascii.isLetter(c) && !Ascii.isDigit(c) && c != '_' && c != '.') {
        found |=
            c == '@' || c == '?'
                ? MARKED_LOCAL
                : c == '$' ? DOLLAR : c < 0 ? HIGH_BYTE : ODD_CHARACTER;
      }
    }
    text = copy;
    classes = found;
  }

  /** Makes a name that is in no table, for the branch point {@code <} or {@code >}. */
  static Name ofBranchPoint(int character) {
    return new Name(new byte[] {(byte) character}, 0, 1, 0);
  }

  public boolean isBranchPoint() {
    return length == 1 && (text[0] == '<' || text[0] == '>');
  }

  public boolean isLocal(boolean dollarIsLocal) {
    return (classes & (dollarIsLocal ? MARKED_LOCAL | DOLLAR : MARKED_LOCAL)) != 0;
  }

  public boolean hasHighByte() {
    return (classes & HIGH_BYTE) != 0;
  }

  /** Whether a label may have this name; see docs/reference/symbols.md#names. */
  public boolean isValid() {
    if (length == 0 || (classes & ODD_CHARACTER) != 0) {
      return false;
    }
    int first = text[0];
    if (first == '$' || first == '@') {
      return length == 1 || !Ascii.isDigit(text[1]);
    }
    boolean valid = first != '?' && !Ascii.isDigit(first);
    for (int i = 1; !valid && i < length; i++) {
      valid = text[i] == '$' || text[i] == '@' || text[i] == '?';
    }
    return valid;
  }

  /** The first of the spellings that differ from this one at most in case. */
  public Name family() {
    return family;
  }

  public boolean isImported() {
    return imported != null;
  }

  public void mention() {
    family.mentioned = true;
  }

  public boolean isMentioned() {
    return family.mentioned;
  }

  boolean isSpelled(byte[] other, int from, int to) {
    if (to - from != length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (text[i] != other[from + i]) {
        return false;
      }
    }
    return true;
  }

  /** Compares with some text byte by byte, taking capitals for small letters. */
  int compareFolded(byte[] other, int from, int to) {
    int shared = Math.min(length, to - from);
    for (int i = 0; i < shared; i++) {
      int difference = Ascii.lower(text[i] & 0xFF) - Ascii.lower(other[from + i] & 0xFF);
      if (difference != 0) {
        return difference;
      }
    }
    return length - (to - from);
  }

  /** Some bytes from an index on, in small letters, as a number that sorts as they do. */
  long foldedBytes(int from) {
    long bytes = 0;
    for (int i = from; i < from + FOLDED_AT_ONCE; i++) {
      bytes = bytes << 8 | (i < length ? Ascii.lower(text[i] & 0xFF) : 0);
    }
    return bytes;
  }

  int compareFolded(Name other) {
    return compareFolded(other.text, 0, other.length);
  }

  public int length() {
    return length;
  }

  public void writeTo(Bytes out) {
    out.add(text, 0, length);
  }

  @Override
  public String toString() {
    return Text.of(text, 0, length);
  }
}
