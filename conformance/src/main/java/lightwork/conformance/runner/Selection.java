package lightwork.conformance.runner;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.feature.Features;
import lightwork.conformance.golden.GoldenCases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose checks. A check must suit each kind of filter that is given. */
final class Selection {
  private static final String FEATURES = "features";
  private static final String GOLDEN = "golden";
  private static final List<String> NOT_IN_LWTOOLS = List.of("@correction", "@extension");

  @Option(
      names = "--lwtools",
      description = "leave out corrections and extensions, and accept how lwtools 4.25 reports")
  private boolean lwtools;

  @Option(
      names = "--tag",
      paramLabel = "TAGS",
      description =
          "run the checks that suit a tag expression, such as%n'@manual-3.6 and not @erratum'")
  private List<String> tags = new ArrayList<>();

  @Option(
      names = "--area",
      paramLabel = "AREA",
      split = ",",
      description = "run 'features', 'golden', or a folder in them, such as 'pragmas'")
  private List<String> areas = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "run the checks whose name holds the text")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--suite",
      paramLabel = "DIR",
      description = "take features/ and golden/ from this folder")
  private @Nullable Path suite;

  boolean lwtools() {
    return lwtools;
  }

  /** What each section of the manual is about, by its number. */
  Map<String, String> sectionSubjects() {
    return Features.sectionSubjects(root().resolve(FEATURES));
  }

  private Path root() {
    return suite == null ? besideTheRunner() : suite;
  }

  /** The chosen checks: scenarios, then golden cases. */
  List<Check> checks() {
    List<Expression> expressions = tags.stream().map(Selection::expression).toList();
    Path root = root();
    if (!isSuite(root)) {
      throw new SuiteException(root + " has neither a features nor a golden folder");
    }
    List<Check> all = new ArrayList<>(Features.in(root.resolve(FEATURES)));
    all.addAll(GoldenCases.in(root.resolve(GOLDEN)));
    for (String area : areas) {
      if (all.stream().noneMatch(check -> isIn(area, check))) {
        throw new SuiteException(
            "there is no area '%s'; the areas are %s"
                .formatted(
                    area,
                    String.join(", ", new TreeSet<>(all.stream().map(Check::area).toList()))));
      }
    }
    return all.stream()
        .filter(check -> !lwtools || NOT_IN_LWTOOLS.stream().noneMatch(check.tags()::contains))
        .filter(check -> noneOrAny(expressions, tag -> tag.evaluate(tagSpellings(check))))
        .filter(check -> noneOrAny(areas, area -> isIn(area, check)))
        .filter(check -> noneOrAny(names, check.name()::contains))
        .toList();
  }

  private static <T> boolean noneOrAny(List<T> filters, Predicate<T> suits) {
    return filters.isEmpty() || filters.stream().anyMatch(suits);
  }

  private static boolean isIn(String area, Check check) {
    String folder = area.replaceFirst("/*$", "/");
    return folder.equals(check.area() + "/") || (check.name() + "/").startsWith(folder);
  }

  /** A section's tag also stands for its subsections, and any tag may go without its sign. */
  private static List<String> tagSpellings(Check check) {
    List<String> spellings = new ArrayList<>();
    for (String tag : check.tags()) {
      for (int end = tag.length(); end > 0; end = tag.lastIndexOf('.', end - 1)) {
        spellings.add(tag.substring(0, end));
        spellings.add(tag.substring(1, end));
      }
    }
    return spellings;
  }

  private static Expression expression(String text) {
    try {
      return TagExpressionParser.parse(text);
    } catch (TagExpressionException e) {
      throw new SuiteException(String.valueOf(e.getMessage()));
    }
  }

  /** In the checkout and in the kit alike, the suite is in a folder above the runner's jar. */
  static Path besideTheRunner() {
    Path jar;
    try {
      jar = Path.of(Selection.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    for (Path folder = jar.getParent(); folder != null; folder = folder.getParent()) {
      if (isSuite(folder)) {
        return folder;
      }
    }
    throw new SuiteException("no suite was found above " + jar + "; name one with --suite DIR");
  }

  private static boolean isSuite(Path folder) {
    return Files.isDirectory(folder.resolve(FEATURES)) || Files.isDirectory(folder.resolve(GOLDEN));
  }
}
