package lightwork.conformance.check;

import java.util.List;
import lightwork.conformance.command.Subject;

/** One thing that passes or fails: a golden case, a scenario, or one row of a scenario outline. */
public interface Check {
  /** The two halves of the suite. */
  enum Kind {
    FEATURE,
    GOLDEN
  }

  Kind kind();

  /** The first folder below {@code features/} or {@code golden/}. */
  String area();

  /** {@code features/AREA/FILE.feature:LINE TITLE} or {@code golden/AREA/CASE}. */
  String name();

  /** The tags of a scenario, each with its {@code @}. A golden case has none. */
  List<String> tags();

  /** What a reader needs to see to understand the check: its steps, or its script and inputs. */
  List<Source> sources();

  /** Runs the check in a scratch folder of its own. Many checks may run at once. */
  CheckResult run(Subject subject);

  /** A text with a heading. */
  record Source(String title, String text) {}
}
