package lightwork.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.Check.Source;
import lightwork.conformance.check.CheckResult;

/** One page that needs no other file and no script: a pass table, then each failure. */
public final class HtmlPage {
  private static final int MAX_SOURCE_CHARACTERS = 40_000;

  private HtmlPage() {}

  record Page(String subject, Tally tally, List<Table> tables) {}

  record Table(String title, String column, List<Row> rows) {}

  record Row(String id, String title, Tally tally, long percent, List<Failure> failures) {
    String state() {
      return tally.failed() > 0 ? "failed" : tally.passed() > 0 ? "passed" : "idle";
    }

    boolean red() {
      return tally.failed() > 0;
    }
  }

  record Failure(
      String name, String summary, List<Line> problem, String commands, List<Source> sources) {}

  record Line(String style, String text) {}

  /**
   * The page, to be stored as UTF-8.
   *
   * @param subject says what was tested
   */
  public static String of(String subject, Tally total, List<ReportChapter> sections) {
    List<Table> tables =
        new ArrayList<>(
            List.of(
                new Table("Features", "Manual section", rows(sections, Check.Kind.FEATURE)),
                new Table("Golden cases", "Area", rows(sections, Check.Kind.GOLDEN))));
    tables.removeIf(table -> table.rows().isEmpty());
    // Mustache escapes every value, and the template has no unescaped one.
    return Mustache.compiler()
        .withFormatter(value -> Printable.of(String.valueOf(value)))
        .compile(template())
        .execute(new Page(subject, total, tables));
  }

  private static List<Row> rows(List<ReportChapter> sections, Check.Kind kind) {
    List<Row> rows = new ArrayList<>();
    for (ReportChapter section : sections) {
      if (section.kind() == kind) {
        Tally tally = Tally.of(section.results());
        long percent = 100 * tally.passed() / Math.max(1, tally.passed() + tally.failed());
        List<Failure> failures =
            section.results().stream().filter(CheckResult::failed).map(HtmlPage::failure).toList();
        rows.add(new Row(kind + "-" + rows.size(), section.title(), tally, percent, failures));
      }
    }
    return rows;
  }

  private static Failure failure(CheckResult result) {
    return new Failure(
        result.check().name(),
        result.summary(),
        result.problem().lines().map(HtmlPage::line).toList(),
        result.transcript(),
        result.check().sources().stream().map(HtmlPage::shortened).toList());
  }

  private static Line line(String text) {
    return new Line(text.startsWith("-") ? "expected" : text.startsWith("+") ? "actual" : "", text);
  }

  private static Source shortened(Source source) {
    String text = source.text().replace("\r\n", "\n").replace('\r', '\n');
    return new Source(
        source.title(),
        text.length() > MAX_SOURCE_CHARACTERS
            ? text.substring(0, MAX_SOURCE_CHARACTERS) + "\n..."
            : text);
  }

  private static String template() {
    try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream("page.mustache"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
