package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.ScriptProblem;
import lightwork.image.SizeRanking;
import lightwork.image.SizeRanking.Total;
import lightwork.link.Script.LimitLine;
import lightwork.text.Text;

/**
 * Holds one position, that of storing or that of running, to its limits; see
 * docs/reference/link-scripts.md#limit.
 */
final class LimitCheck {
  private static final int OBJECTS_NAMED = 3;

  private final Layout layout;
  private final Diagnostics diagnostics;

  /** The first entry since the position was set. Only those from here on have moved it. */
  private int first;

  private boolean hasFailed;

  LimitCheck(Layout layout, Diagnostics diagnostics) {
    this.layout = layout;
    this.diagnostics = diagnostics;
  }

  void positionWasSet() {
    first = layout.size();
    hasFailed = false;
  }

  /** After one failure, the other limits wait for a new position: the same bytes pass them too. */
  void check(LimitLine line, long position, boolean downwards) {
    long excess = downwards ? line.address() - position : position - line.address();
    if (excess <= 0 || hasFailed) {
      return;
    }
    hasFailed = true;
    diagnostics.add(
        Diagnostic.of(
                ScriptProblem.LIMIT_PASSED,
                line.isOnRunPosition() ? "run position" : "position",
                Instance.hex(position),
                Text.count(excess, "byte"),
                downwards ? "below" : "above",
                Instance.hex(line.address()),
                largestObjects(line.isOnRunPosition()))
            .at(line.location()));
  }

  /** They are part of the first line, which is all that a pipe gets. */
  private String largestObjects(boolean isOnRunPosition) {
    SizeRanking objects = new SizeRanking();
    for (int i = first; i < layout.size(); i++) {
      Instance entry = layout.get(i);
      if (isOnRunPosition ? entry.hasRunAddress : entry.isStored) {
        objects.add(entry.object.origin.toString(), entry.extent());
      }
    }
    List<String> named = new ArrayList<>();
    for (Total total : objects.largest(OBJECTS_NAMED)) {
      named.add(total.name() + " (" + Text.count(total.size(), "byte") + ")");
    }
    if (named.isEmpty()) {
      return "it was set there, and nothing has been placed since";
    }
    String subject = named.size() == 1 ? "object before it is " : "objects before it are ";
    return "the largest " + subject + Text.list(named, "and");
  }
}
