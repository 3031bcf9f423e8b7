package lightwork.asm.program;

import lightwork.expr.Value;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A line that was read: its text and origin, and what the assembler made of it. What only reports
 * need is in {@link ReportFacts}.
 */
public final class Line {
  /** Its size is bytes, not space. */
  public static final int BYTES = 1;

  /** It makes one byte more than its size; see docs/reference/instructions.md#rts. */
  public static final int EXTRA_BYTE = 1 << 1;

  /** It was assembled with a built-in operation. */
  public static final int BUILT_IN = 1 << 2;

  /** It defines a symbol or a branch point. */
  public static final int DEFINES = 1 << 3;

  public static final int ORG = 1 << 4;
  public static final int EXTDEP = 1 << 5;

  /** It is part of a NOEXPAND expansion, so its warnings are shown at the call. */
  public static final int COLLAPSED = 1 << 6;

  /** Its {@code testmode} note expects a diagnostic. */
  public static final int EXPECTS_DIAGNOSTIC = 1 << 7;

  private final Origin origin;
  private final byte[] text;
  private final int start;
  private final int end;
  private final int order;
  private final int number;
  private final int index;
  private Anchor anchor;

  private int offset;
  private int pragmas;
  private int scope;
  private int flags;
  private int size;
  private int firstByte;

  /**
   * Makes a line of some text.
   *
   * @param order its position among all lines read, from 0
   * @param number the number by which it is listed and reported
   * @param index its position in its file, string or macro body, from 0
   */
  public Line(
      Origin origin,
      byte[] text,
      int start,
      int end,
      int order,
      int number,
      int index,
      Anchor anchor) {
    this.origin = origin;
    this.text = text;
    this.start = start;
    this.end = end;
    this.order = order;
    this.number = number;
    this.index = index;
    this.anchor = anchor;
  }

  public Origin origin() {
    return origin;
  }

  /** The line of a file that holds its text: itself, or one in a macro's body, or an INCLUDESTR. */
  Line written() {
    Line other = origin.written(index);
    return other == null ? this : other;
  }

  /** The array in which the text lies, from {@link #start} to {@link #end}. */
  public byte[] text() {
    return text;
  }

  /** A part of the text, by positions in the array. */
  public String text(int from, int to) {
    return Text.of(text, from, to);
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public int order() {
    return order;
  }

  public int number() {
    return number;
  }

  public int index() {
    return index;
  }

  /** Records the state in which the line is read. */
  public void enter(int newPragmas, int newScope) {
    pragmas = newPragmas;
    scope = newScope;
  }

  public int pragmas() {
    return pragmas;
  }

  public boolean has(Pragma pragma) {
    return pragma.isIn(pragmas);
  }

  /** Puts the line itself under more pragmas. */
  public void addPragmas(int bits) {
    pragmas |= bits;
  }

  public int scope() {
    return scope;
  }

  public boolean is(int flag) {
    return (flags & flag) != 0;
  }

  public void mark(int flag) {
    flags |= flag;
  }

  public void place(Anchor newAnchor, int newOffset) {
    anchor = newAnchor;
    offset = newOffset;
  }

  public Anchor anchor() {
    return anchor;
  }

  /** Its real address, as far as that is known. */
  public Value addressValue() {
    return anchor.plus(offset);
  }

  /** Its real address, or its offset in its section. This holds once the anchor is known. */
  public int address() {
    return anchor.number() + offset;
  }

  public @Nullable Section section() {
    return anchor.section();
  }

  /** How far it moves the address. */
  public int size() {
    return size;
  }

  public void size(int newSize) {
    size = newSize;
  }

  /** Gives the line the bytes at a position of the program's code. */
  public void bytes(int position, int count) {
    firstByte = position;
    size = count;
    flags |= BYTES;
  }

  public int firstByte() {
    return firstByte;
  }

  /** The number of bytes that it puts in the output. */
  public int byteCount() {
    if ((flags & BYTES) == 0 || has(Pragma.NO_OUTPUT)) {
      return 0;
    }
    return (flags & EXTRA_BYTE) == 0 ? size : size + 1;
  }
}
