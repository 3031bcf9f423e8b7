package lightwork.conformance.report;

/** A tool may print any byte, but terminals obey control codes and XML forbids them. */
public final class Printable {
  private Printable() {}

  /** The text with each control code spelled out, except tabs and line feeds. */
  public static String of(String text) {
    StringBuilder printable = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              boolean control = Character.isISOControl(c) && c != '\t' && c != '\n';
              if (control || c == 0xFFFE || c == 0xFFFF) {
                printable.append("\\x%02X".formatted(c));
              } else {
                printable.appendCodePoint(c);
              }
            });
    return printable.toString();
  }
}
