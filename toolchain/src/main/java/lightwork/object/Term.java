package lightwork.object;

/**
 * One term of a relocation.
 *
 * @param kind its first byte in the file
 * @param value the integer, the {@link OperatorCode} or the flags; otherwise 0
 * @param name the symbol's name; otherwise empty
 */
public record Term(int kind, int value, String name) {
  public static final int INTEGER = 0x01;
  public static final int EXTERNAL = 0x02;
  public static final int LOCAL = 0x03;
  public static final int OPERATOR = 0x04;
  public static final int SECTION_ADDRESS = 0x05;
  public static final int FLAGS = 0xFF;

  /** The flag of a field that is one byte wide. */
  public static final int BYTE_WIDE = 1;

  /** The width in bytes that a flag term gives its field. */
  public int fieldWidth() {
    return (value & BYTE_WIDE) != 0 ? 1 : 2;
  }

  /** An integer as a file holds it: the low 16 bits, signed. */
  public static Term integer(int value) {
    return new Term(INTEGER, (short) value, "");
  }

  public static Term external(String name) {
    return new Term(EXTERNAL, 0, name);
  }

  public static Term local(String name) {
    return new Term(LOCAL, 0, name);
  }

  public static Term operator(int code) {
    return new Term(OPERATOR, code, "");
  }

  public static Term flags(int bits) {
    return new Term(FLAGS, bits, "");
  }
}
