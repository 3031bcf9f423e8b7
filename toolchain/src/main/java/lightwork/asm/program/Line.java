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

  // These fill 48 bytes of the native heap exactly, which is most of what a run takes.
  private Stretch stretch;
  private final byte[] text;
  private final int start;
  private final int order;
  private int offset;
  private int size;
  private int firstByte;
  private final short length;
  private short flags;

  /**
   * Makes a line of some text, which is within {@link Limits#LINE_LENGTH}.
   *
   * @param order its position among all lines read, from 0
   */
  public Line(Stretch stretch, byte[] text, int start, int end, int order) {
    this.stretch = stretch;
    this.text = text;
    this.start = start;
    this.order = order;
    length = (short) (end - start);
  }

  public Origin origin() {
    return stretch.origin;
  }

  /** The line of a file that holds its text: itself, or one in a macro's body, or an INCLUDESTR. */
  Line written() {
    Line other = origin().written(index());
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
    return start + length;
  }

  public int order() {
    return order;
  }

  /** The number by which it is listed and reported. */
  public int number() {
    return order + stretch.toNumber;
  }

  /** Its position in its file, string or macro body, from 0. */
  public int index() {
    return order + stretch.toIndex;
  }

  public int pragmas() {
    return stretch.pragmas;
  }

  public boolean has(Pragma pragma) {
    return pragma.isIn(stretch.pragmas);
  }

  /** Puts the line itself under more pragmas. */
  public void addPragmas(int bits) {
    stretch = stretch.with(stretch.anchor, stretch.pragmas | bits);
  }

  public int scope() {
    return stretch.scope;
  }

  public boolean is(int flag) {
    return (flags & flag) != 0;
  }

  public void mark(int flag) {
    flags = (short) (flags | flag);
  }

  public void place(Anchor newAnchor, int newOffset) {
    if (newAnchor != stretch.anchor) {
      stretch = stretch.with(newAnchor, stretch.pragmas);
    }
    offset = newOffset;
  }

  public Anchor anchor() {
    return stretch.anchor;
  }

  /** Its real address, as far as that is known. */
  public Value addressValue() {
    return stretch.anchor.plus(offset);
  }

  /** Its real address, or its offset in its section. This holds once the anchor is known. */
  public int address() {
    return stretch.anchor.number() + offset;
  }

  public @Nullable Section section() {
    return stretch.anchor.section();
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
    mark(BYTES);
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
