package lightwork.conformance.report;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.Result;

/** A row of the pass table: a section of the manual, or an area of the golden cases. */
record Section(Check.Kind kind, String title, List<Result> results) {
  private static final String MANUAL_TAG = "@manual-";
  private static final Map<String, String> SUBJECTS =
      Map.ofEntries(
          entry("2.1", "Raw output"),
          entry("2.2", "DECB output"),
          entry("2.3", "OS-9 output"),
          entry("2.4", "Object output"),
          entry("3.1", "lwasm options"),
          entry("3.2", "Dialects"),
          entry("3.3", "Source format"),
          entry("3.4", "Symbols"),
          entry("3.5", "Numbers and expressions"),
          entry("3.6", "Directives"),
          entry("3.6.1", "Data directives"),
          entry("3.6.2", "Address directives"),
          entry("3.6.3", "Conditionals"),
          entry("3.6.4", "OS-9 directives"),
          entry("3.6.5", "Other directives"),
          entry("3.7", "Macros"),
          entry("3.8", "Structures"),
          entry("3.9", "Sections"),
          entry("3.10", "Pragmas"),
          entry("4.1", "lwlink options"),
          entry("4.2", "Linking"),
          entry("4.3", "Link scripts"),
          entry("4.4", "Linking by format"),
          entry("4.4.1", "Linking OS-9 modules"),
          entry("5", "Archives"),
          entry("5.1", "lwar options"),
          entry("6", "The object file format"));

  /**
   * The sections in the manual's order. A scenario counts in each section that it is tagged for.
   */
  static List<Section> of(List<Result> results) {
    Map<String, Section> sections = new TreeMap<>();
    for (Result result : results) {
      Check.Kind kind = result.check().kind();
      for (String title : titles(result.check())) {
        sections
            .computeIfAbsent(
                kind + sortKey(title), key -> new Section(kind, title, new ArrayList<>()))
            .results()
            .add(result);
      }
    }
    return List.copyOf(sections.values());
  }

  private static List<String> titles(Check check) {
    if (check.kind() == Check.Kind.GOLDEN) {
      return List.of(check.area());
    }
    List<String> titles =
        check.tags().stream()
            .filter(tag -> tag.startsWith(MANUAL_TAG))
            .map(tag -> tag.substring(MANUAL_TAG.length()))
            .distinct()
            .map(number -> (number + " " + SUBJECTS.getOrDefault(number, "")).strip())
            .toList();
    return titles.isEmpty() ? List.of("Beyond the manual: " + check.area()) : titles;
  }

  /** Pads each number of one digit, which puts 3.10 after 3.9. */
  private static String sortKey(String title) {
    return title.replaceAll("\\b(\\d)\\b", "0$1");
  }
}
