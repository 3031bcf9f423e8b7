package lightwork.object;

/** The codes of operator terms; see docs/reference/lwlink.md#relocation-arithmetic. */
public final class OperatorCode {
  public static final int PLUS = 0x01;
  public static final int MINUS = 0x02;
  public static final int TIMES = 0x03;
  public static final int DIVIDE = 0x04;
  public static final int MODULO = 0x05;
  public static final int INTEGER_DIVIDE = 0x06;
  public static final int BITWISE_AND = 0x07;
  public static final int BITWISE_OR = 0x08;
  public static final int BITWISE_XOR = 0x09;
  public static final int AND = 0x0A;
  public static final int OR = 0x0B;
  public static final int NEGATE = 0x0C;
  public static final int COMPLEMENT = 0x0D;
  public static final int COMPLEMENT_BYTE = 0x0E;
  public static final int EQUAL = 0x0F;
  public static final int NOT_EQUAL = 0x10;
  public static final int GREATER = 0x11;
  public static final int GREATER_OR_EQUAL = 0x12;
  public static final int LESS = 0x13;
  public static final int LESS_OR_EQUAL = 0x14;

  /** What lwasm writes for any shift or comparison. No linker can evaluate it. */
  public static final int UNLINKABLE = 0xFF;

  private OperatorCode() {}
}
