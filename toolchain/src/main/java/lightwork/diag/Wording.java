package lightwork.diag;

import org.jspecify.annotations.Nullable;

/**
 * What one kind of diagnostic says. In the texts, {@code {0}} to {@code {9}} stand for arguments.
 *
 * @param code the number that the {@code vs} style and {@code testmode} know it by, or 0
 * @param help what would make it work, where that is always the same
 */
public record Wording(
    Severity severity, int code, @Nullable NamedWarning named, String text, @Nullable String help) {
  private static final int NAMED_WARNING_CODE = 1100;

  static Wording error(String text) {
    return error(0, text);
  }

  static Wording error(int code, String text) {
    return new Wording(Severity.ERROR, code, null, text, null);
  }

  static Wording warning(int code, String text) {
    return new Wording(Severity.WARNING, code, null, text, null);
  }

  static Wording warning(NamedWarning named, String text) {
    return new Wording(Severity.WARNING, NAMED_WARNING_CODE, named, text, null);
  }

  static Wording of(Severity severity, String text) {
    return new Wording(severity, 0, null, text, null);
  }

  Wording help(String advice) {
    return new Wording(severity, code, named, text, advice);
  }

  /** See docs/reference/lwasm-command-line.md#texts-that-scripts-match. */
  public String lead() {
    return switch (code) {
      case 6 -> "Byte overflow: ";
      case 14 -> "Bad expression: ";
      case 32 -> "Bad opcode: ";
      case 33 -> "Bad operand: ";
      case 37 -> "Bad register: ";
      case 50 -> "Bad symbol: ";
      default -> "";
    };
  }

  static String fill(String template, Object... arguments) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < template.length()) {
      boolean isSlot =
          template.charAt(at) == '{'
              && at + 2 < template.length()
              && template.charAt(at + 2) == '}';
      if (isSlot) {
        text.append(arguments[template.charAt(at + 1) - '0']);
      } else {
        text.append(template.charAt(at));
      }
      at += isSlot ? 3 : 1;
    }
    return text.toString();
  }
}
