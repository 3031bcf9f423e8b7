package lightwork.link;

import lightwork.diag.CommandProblem;
import lightwork.diag.Diagnostics;
import lightwork.diag.Kind;

/** Adds the warnings that have no name, and so no limit of their own. */
final class PlainWarning {
  private PlainWarning() {}

  static void add(Diagnostics diagnostics, Kind kind, Object... arguments) {
    int count = diagnostics.all().size();
    if (count < Diagnostics.LIMIT) {
      diagnostics.add(kind, arguments);
    } else if (count == Diagnostics.LIMIT) {
      diagnostics.add(CommandProblem.TOO_MANY_WARNINGS, Diagnostics.LIMIT);
    }
  }
}
