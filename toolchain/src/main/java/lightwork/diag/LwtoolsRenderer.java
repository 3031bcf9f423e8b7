package lightwork.diag;

import java.util.List;
import lightwork.text.Bytes;
import lightwork.text.Text;

/**
 * Shows lwlink's diagnostics to a compiler, which takes every line that it does not know for an
 * error; see docs/reference/diagnostics.md#the-lwtools-style.
 */
final class LwtoolsRenderer {
  private LwtoolsRenderer() {}

  static Bytes render(String tool, List<Diagnostic> diagnostics) {
    Bytes out = new Bytes();
    for (Diagnostic diagnostic : diagnostics) {
      Kind kind = diagnostic.kind();
      if (kind == LinkProblem.LWTOOLS_ERROR || kind == LinkProblem.LWTOOLS_WARNING) {
        out.text(diagnostic.message());
      } else if (diagnostic.severity() != Severity.NOTE) {
        firstLine(out.text(tool), diagnostic);
      }
    }
    return out;
  }

  private static void firstLine(Bytes out, Diagnostic diagnostic) {
    out.text(diagnostic.isError() ? ": error: " : ": Warning: ");
    Location at = diagnostic.location();
    if (at != null) {
      out.text(Text.printable(at.name())).add(':').decimal(at.line()).text(": ");
    }
    out.text(Text.printable(diagnostic.message()));
    NamedWarning named = diagnostic.kind().wording().named();
    if (named != null) {
      out.text(" [-W").text(named.word()).add(']');
    }
    out.add('\n');
  }
}
