package lightwork.asm.symbols;

import lightwork.expr.NameCharacters;
import lightwork.expr.Unknown;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.EightBytes;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One spelling of a name. As a value it is a symbol that has still to be looked up. The spellings
 * that differ only in case are a family, whose first member holds what they share.
 */
public final class Name extends Unknown {
  static final int FOLDED_AT_ONCE = 7;

  final int hash;

  // Where it first stood.
  private final byte[] source;
  private final int start;
  private final int length;
  Name family = this;

  /** The family's global symbols, in order of definition. */
  @Nullable Symbol globals;

  @Nullable NameExtras extras;

  /** Whether an operand, export or condition names a member of the family. */
  boolean mentioned;

  private final byte classes;

  Name(byte[] source, int start, int end, int hash) {
    super(NAMES);
    this.hash = hash;
    length = end - start;
    this.source = source;
    this.start = start;
    int found = 0;
    for (int i = start; i < end; i++) {
      found |= NameCharacters.classOf(source[i]);
    }
    classes = (byte) found;
  }

  /** Makes a name that is in no table, for the branch point {@code <} or {@code >}. */
  static Name ofBranchPoint(int character) {
    return new Name(new byte[] {(byte) character}, 0, 1, 0);
  }

  public boolean isBranchPoint() {
    return length == 1 && (source[start] == '<' || source[start] == '>');
  }

  public boolean isLocal(boolean dollarIsLocal) {
    return (classes
            & (dollarIsLocal
                ? NameCharacters.MARKED_LOCAL | NameCharacters.DOLLAR
                : NameCharacters.MARKED_LOCAL))
        != 0;
  }

  public boolean hasHighByte() {
    return (classes & NameCharacters.HIGH_BYTE) != 0;
  }

  /** Whether a label may have this name; see docs/reference/symbols.md#names. */
  public boolean isValid() {
    if (length == 0 || (classes & NameCharacters.ODD) != 0) {
      return false;
    }
    int first = source[start];
    if (first == '$' || first == '@') {
      return length == 1 || !Ascii.isDigit(source[start + 1]);
    }
    boolean valid = first != '?' && !Ascii.isDigit(first);
    for (int i = 1; !valid && i < length; i++) {
      valid = source[start + i] == '$' || source[start + i] == '@' || source[start + i] == '?';
    }
    return valid;
  }

  /** The first of the spellings that differ from this one at most in case. */
  public Name family() {
    return family;
  }

  /** The extras, to be changed. */
  NameExtras withExtras() {
    if (extras == null) {
      extras = new NameExtras();
    }
    return extras;
  }

  @Nullable Name nextSpelling() {
    return extras == null ? null : extras.nextSpelling;
  }

  @Nullable Symbol earliestLocal() {
    return extras == null ? null : extras.earliestLocal;
  }

  @Nullable Import imported() {
    return extras == null ? null : extras.imported;
  }

  public boolean isImported() {
    return imported() != null;
  }

  public void mention() {
    family.mentioned = true;
  }

  public boolean isMentioned() {
    return family.mentioned;
  }

  /** Whether it is spelled as some text of one piece is. */
  boolean isShort(long piece, int count) {
    return length == count
        && count > 0
        && count <= Long.BYTES
        && EightBytes.load(source, start, start + count) == piece;
  }

  boolean isSpelled(byte[] other, int from, int to) {
    if (to - from != length) {
      return false;
    }
    for (int i = 0; i < length; i += Long.BYTES) {
      if (EightBytes.load(source, start + i, start + length)
          != EightBytes.load(other, from + i, to)) {
        return false;
      }
    }
    return true;
  }

  /** Compares with some text byte by byte, taking capitals for small letters. */
  int compareFolded(byte[] other, int from, int to) {
    int shared = Math.min(length, to - from);
    for (int i = 0; i < shared; i++) {
      int difference = Ascii.lower(source[start + i] & 0xFF) - Ascii.lower(other[from + i] & 0xFF);
      if (difference != 0) {
        return difference;
      }
    }
    return length - (to - from);
  }

  /** Some bytes from an index on, in small letters, as a number that sorts as they do. */
  long foldedBytes(int from) {
    long piece = from < length ? EightBytes.load(source, start + from, start + length) : 0;
    return Long.reverseBytes(EightBytes.lower(piece)) >>> Byte.SIZE;
  }

  int compareFolded(Name other) {
    return compareFolded(other.source, other.start, other.start + other.length);
  }

  public int length() {
    return length;
  }

  public void writeTo(Bytes out) {
    out.add(source, start, length);
  }

  @Override
  public String toString() {
    return Text.of(source, start, start + length);
  }
}
