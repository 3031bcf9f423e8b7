package lightwork.diag;

/** The shapes of a diagnostic; see docs/reference/diagnostics.md. */
public enum Style {
  /** {@code NAME(LINE) : ERROR : TEXT}. */
  LWASM,
  /** {@code NAME:LINE: error: TEXT}. */
  GCC,
  /** {@code PATH(LINE): error LWnnnn: TEXT}. */
  VS,
  /** {@code TOOL: error: NAME:LINE: TEXT}, for the tools that read no source. */
  TEXT,
  /** Single lines, in the words of lwtools where compilers match them; only for lwlink. */
  LWTOOLS,
  /** One object on each line. */
  JSON;

  /** Whether it is one of lwasm's for people, which give no explanation twice. */
  public boolean explainsOnce() {
    return this == LWASM || this == GCC || this == VS;
  }

  /** The shape that a tool uses unless told otherwise. */
  public static Style defaultFor(String tool) {
    return tool.equals("lwasm") || tool.equals("lwrun") || tool.equals("lwtest") ? LWASM : TEXT;
  }
}
