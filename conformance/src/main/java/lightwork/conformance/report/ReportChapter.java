package lightwork.conformance.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.CheckResult;

/** A row of the pass table: a section of the manual, or an area of the golden cases. */
public record ReportChapter(Check.Kind kind, String title, List<CheckResult> results) {
  private static final String MANUAL_TAG = "@manual-";

  /**
   * The sections in the manual's order. A scenario counts in each section that it is tagged for.
   *
   * @param subjects what each section of the manual is about, by its number
   */
  public static List<ReportChapter> of(List<CheckResult> results, Map<String, String> subjects) {
    Map<String, ReportChapter> sections = new TreeMap<>();
    for (CheckResult result : results) {
      Check.Kind kind = result.check().kind();
      for (String title : titles(result.check(), subjects)) {
        sections
            .computeIfAbsent(
                kind + sortKey(title), key -> new ReportChapter(kind, title, new ArrayList<>()))
            .results()
            .add(result);
      }
    }
    return List.copyOf(sections.values());
  }

  private static List<String> titles(Check check, Map<String, String> subjects) {
    if (check.kind() == Check.Kind.GOLDEN) {
      return List.of(check.area());
    }
    List<String> titles =
        check.tags().stream()
            .filter(tag -> tag.startsWith(MANUAL_TAG))
            .map(tag -> tag.substring(MANUAL_TAG.length()))
            .distinct()
            .map(number -> (number + " " + subjects.getOrDefault(number, "")).strip())
            .toList();
    return titles.isEmpty() ? List.of("Beyond the manual: " + check.area()) : titles;
  }

  /** Pads each number of one digit, which puts 3.10 after 3.9. */
  private static String sortKey(String title) {
    return title.replaceAll("\\b(\\d)\\b", "0$1");
  }
}
