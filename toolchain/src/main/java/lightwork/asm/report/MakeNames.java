package lightwork.asm.report;

import java.util.List;
import lightwork.text.Bytes;

/** Paths as GNU Make reads them; see docs/reference/lwasm-command-line.md#dependency-files. */
final class MakeNames {
  private MakeNames() {}

  /** Adds a path and the colon after it. */
  static Bytes target(String path, Bytes out) {
    // "&:" would start a group of targets.
    return add(path, '%', out).text(path.endsWith("&") ? " :" : ":");
  }

  static Bytes prerequisite(String path, Bytes out) {
    return add(path, '|', out);
  }

  /** Takes the one character that is special only on this side of the colon. */
  private static Bytes add(String path, char special, Bytes out) {
    if (List.of("define", "undefine", "export", "override", "private").contains(path)) {
      out.text("./");
    }

    // Make reads a name with a wildcard as a pattern, in which a folder's backslash would be lost.
    boolean mayBePattern = path.indexOf('\\') < 0;
    int backslashes = 0;
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (c < ' ' || (i == path.length() - 1 && (c == ' ' || c == '\\'))) {
        out.add('?'); // These have no spelling, but a wildcard finds them.
      } else if (c == '~' && i == 0) {
        out.text("[~]");
      } else if (c == '=') {
        out.text("$(strip =)"); // Make looks for assignments and recipes before it expands.
      } else if (c == ';') {
        out.repeat('\\', backslashes).text("$(strip \\;)");
      } else if (c == '$') {
        out.text("$$");
      } else if (c == ' ' || c == '#' || c == special || (c == ':' && !isDrive(path, i))) {
        out.repeat('\\', backslashes + 1).add(c);
      } else if (mayBePattern && (c == '*' || c == '?' || c == '[')) {
        out.add('\\').add(c);
      } else {
        out.add(c);
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return out;
  }

  private static boolean isDrive(String path, int colon) {
    return colon == 1 && (path.startsWith("/", 2) || path.startsWith("\\", 2));
  }
}
