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
  private static final int MARKED_LOCAL = 1;
  private static final int DOLLAR = 2;
  private static final int ODD_CHARACTER = 4;
  private static final int HIGH_BYTE = 8;

  private final byte[] text;
  private final int start;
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

  /** Whether a remembered value would change if a member of the family were defined. */
  boolean watched;

  /** Whether an operand, export or condition names a member of the family. */
  boolean mentioned;

  Name(byte[] text, int start, int end, int hash) {
    super(NAMES);
    this.text = text;
    this.start = start;
    this.hash = hash;
    length = end - start;
    int found = 0;
    for (int i = start; i < end; i++) {
      int c = text[i];
      if (!Ascii.isLetter(c) && !Ascii.isDigit(c) && c != '_' && c != '.') {
        found |=
            c == '@' || c == '?'
                ? MARKED_LOCAL
                : c == '$' ? DOLLAR : c < 0 ? HIGH_BYTE : ODD_CHARACTER;
      }
    }
    classes = found;
  }

  /** Makes a name that is in no table, for the branch point {@code <} or {@code >}. */
  static Name ofBranchPoint(int character) {
    return new Name(new byte[] {(byte) character}, 0, 1, 0);
  }

  boolean isBranchPoint() {
    return length == 1 && (text[start] == '<' || text[start] == '>');
  }

  public boolean isLocal(boolean dollarIsLocal) {
    return (classes & (dollarIsLocal ? MARKED_LOCAL | DOLLAR : MARKED_LOCAL)) != 0;
  }

  boolean hasDollar() {
    return (classes & DOLLAR) != 0;
  }

  public boolean hasHighByte() {
    return (classes & HIGH_BYTE) != 0;
  }

  /** Whether a label may have this name; see docs/symbols.md#names. */
  public boolean isValid() {
    if (length == 0 || (classes & ODD_CHARACTER) != 0) {
      return false;
    }
    int first = text[start];
    if (first == '$' || first == '@') {
      return length == 1 || !Ascii.isDigit(text[start + 1]);
    }
    boolean valid = first != '?' && !Ascii.isDigit(first);
    for (int i = start + 1; !valid && i < start + length; i++) {
      valid = text[i] == '$' || text[i] == '@' || text[i] == '?';
    }
    return valid;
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
      if (text[start + i] != other[from + i]) {
        return false;
      }
    }
    return true;
  }

  /** Compares with some text byte by byte, taking capitals for small letters. */
  int compareFolded(byte[] other, int from, int to) {
    int shared = Math.min(length, to - from);
    for (int i = 0; i < shared; i++) {
      int difference = Ascii.lower(text[start + i] & 0xFF) - Ascii.lower(other[from + i] & 0xFF);
      if (difference != 0) {
        return difference;
      }
    }
    return length - (to - from);
  }

  int compareFolded(Name other) {
    return compareFolded(other.text, other.start, other.start + other.length);
  }

  public int length() {
    return length;
  }

  public void writeTo(Bytes out) {
    out.add(text, start, length);
  }

  @Override
  public String toString() {
    return Text.of(text, start, start + length);
  }
}
