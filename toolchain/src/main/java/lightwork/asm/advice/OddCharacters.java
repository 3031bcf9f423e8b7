package lightwork.asm.advice;

import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.TextSpan;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.text.LookAlike;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Blames the characters that a reader does not see for what they are. */
final class OddCharacters {
  private static final int FLEX_COUNTS_SAMPLED = 1 << 16;

  private byte @Nullable [] sampled;
  private boolean isCompressed;

  /** An error at or after such a character is almost surely due to it; null for any other. */
  @Nullable LineDiagnostic blame(LineDiagnostic located) {
    Diagnostic diagnostic = located.diagnostic();
    TextSpan span = located.span();
    Line line = span.line();
    int code = diagnostic.kind().wording().code();
    if (!diagnostic.isError() || span.start() < 0 || !SourceProblem.concernsSpelling(code)) {
      return null;
    }
    if (hasCompressedBlanks(line)) {
      Diagnostic named =
          diagnostic
              .reworded("the line has a tab and a count in place of its blanks")
              .help(
                  "this is FLEX's space compression; to expand it, run perl -0777 -pe"
                      + " 's/\\t(.)/\" \" x ord $1/gse; tr/\\0//d' OLD > NEW");
      return new LineDiagnostic(span, named, null);
    }
    LookAlike odd = LookAlike.find(line.text(line.start(), Math.min(line.end(), span.end() + 3)));
    if (odd == null || line.start() + odd.start() > Math.max(span.end(), span.start() + 1)) {
      return null;
    }
    int start = line.start() + odd.start();
    Diagnostic named = Diagnostic.of(SourceProblem.ODD_CHARACTER, odd.name(), odd.cure());
    return new LineDiagnostic(
        TextSpan.of(line, start, start + odd.length()), named.withCode(code), null);
  }

  /** A count of 10 or 13 ends the line, so a tab just before the line's start counts too. */
  private boolean hasCompressedBlanks(Line line) {
    byte[] text = line.text();
    if (text != sampled) {
      sampled = text;
      isCompressed = isCompressed(text);
    }
    boolean hasTab = line.start() >= 2 && text[line.start() - 2] == '\t';
    for (int i = line.start(); i < line.end(); i++) {
      hasTab |= text[i] == '\t';
    }
    return isCompressed && hasTab;
  }

  /** Whether control characters follow tabs more often than they stand elsewhere. */
  private static boolean isCompressed(byte[] text) {
    int balance = 0;
    for (int i = 1; i < Math.min(text.length, FLEX_COUNTS_SAMPLED); i++) {
      int c = text[i];
      if (c > 0 && c < ' ' && (c < '\t' || c > '\r')) {
        boolean startsColour = c == 0x1B && i + 1 < text.length && text[i + 1] == '[';
        balance += text[i - 1] == '\t' && !startsColour ? 2 : -1;
      }
    }
    return balance > 0;
  }

  /** Source is read byte by byte, so a span and its message may hold part of a character. */
  static LineDiagnostic withWholeCharacters(LineDiagnostic located) {
    TextSpan span = located.span();
    if (span.start() < 0 || span.start() >= span.end()) {
      return located;
    }
    Line line = span.line();
    String text = line.text(line.start(), line.end());
    int start = span.start() - line.start();
    int end = span.end() - line.start();
    for (int i = 0; i < text.length(); i += Utf8.length(text, i)) {
      int next = i + Utf8.length(text, i);
      start = start > i && start < next ? i : start;
      end = end > i && end < next ? next : end;
    }
    TextSpan whole = TextSpan.of(line, line.start() + start, line.start() + end);
    Diagnostic diagnostic = located.diagnostic();
    String message = diagnostic.text();
    if (diagnostic.is(SourceProblem.UNCLOSED_STRING)) {
      String delimiter = text.substring(start, start + Utf8.length(text, start));
      message = message.substring(0, message.length() - 1) + delimiter;
    } else if (message.startsWith(span.text())) {
      message = whole.text() + message.substring(span.end() - span.start());
    }
    return new LineDiagnostic(whole, diagnostic.withText(message), located.listedText());
  }
}
