package lightwork.asm.program;

/** How much the assembler takes on; see docs/reference/diagnostics.md#limits. */
public final class Limits {
  /** The bytes of a line that count. This one is the language's, and no error. */
  public static final int LINE_LENGTH = 2048;

  public static final int LINES = 2_000_000;
  public static final int SOURCE_BYTES = 128 << 20;
  public static final int INCLUDE_DEPTH = 1000;
  public static final int INCLUDES = 100_000;
  public static final int EXPANSION_DEPTH = 10_000;
  public static final int STRUCTURE_DEPTH = 200;
  public static final int SYMBOLS = 1_000_000;
  public static final int NAME_BYTES = 64 << 20;
  public static final int STRING_BYTES = 16 << 20;
  public static final int PROGRAM_BYTES = 32 << 20;
  public static final int WARNINGS = 20_000;
  public static final int RELOCATION_TERMS = 2000;

  private Limits() {}
}
