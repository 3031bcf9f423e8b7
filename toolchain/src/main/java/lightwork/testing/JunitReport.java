package lightwork.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lightwork.text.Bytes;
import lightwork.text.Utf8;

/** Results as JUnit XML, with a suite for each test file. */
public final class JunitReport {
  private final Bytes out = new Bytes();

  private JunitReport() {}

  public static Bytes write(List<TestResult> results) {
    Map<String, List<TestResult>> files = new LinkedHashMap<>();
    for (TestResult result : results) {
      files.computeIfAbsent(result.file(), file -> new ArrayList<>()).add(result);
    }
    JunitReport report = new JunitReport();
    report.out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    report.open("<testsuites", "lwtest", results);
    files.forEach(report::suite);
    return report.out.text("</testsuites>\n");
  }

  private void open(String tag, String name, List<TestResult> results) {
    int failures = 0;
    long millis = 0;
    for (TestResult result : results) {
      failures += result.hasPassed() ? 0 : 1;
      millis += result.millis();
    }
    out.text(tag);
    attribute("name", name);
    out.text(" tests=\"" + results.size() + "\" failures=\"" + failures + "\" errors=\"0\"");
    time(millis).text(">\n");
  }

  private void suite(String file, List<TestResult> results) {
    open("  <testsuite", file, results);
    for (TestResult result : results) {
      out.text("    <testcase");
      attribute("name", result.name());
      attribute("classname", file);
      time(result.millis()).text(">\n");
      if (result.hasPassed()) {
        out.text("      <system-out>");
        text(result.summary()).text("</system-out>\n");
      } else {
        out.text("      <failure type=\"failure\"");
        attribute("message", result.summary()).add('>');
        text(result.summary());
        for (String line : result.details()) {
          out.add('\n');
          text(line);
        }
        out.text("</failure>\n");
      }
      out.text("    </testcase>\n");
    }
    out.text("  </testsuite>\n");
  }

  private Bytes time(long millis) {
    return out.text(" time=\"" + millis / 1000 + ".").decimal((int) (millis % 1000), 3).add('"');
  }

  private Bytes attribute(String name, String value) {
    out.add(' ').text(name).text("=\"");
    return text(value).add('"');
  }

  /** Bytes that are not UTF-8 are taken for ISO 8859-1, and what XML forbids is spelled out. */
  private Bytes text(String text) {
    for (int i = 0; i < text.length(); i += Utf8.length(text, i)) {
      int code = Utf8.codePoint(text, i);
      switch (code) {
        case '&' -> out.text("&amp;");
        case '<' -> out.text("&lt;");
        case '>' -> out.text("&gt;");
        case '"' -> out.text("&quot;");
        case '\t' -> out.text("&#9;");
        case 0xFFFE, 0xFFFF -> out.text("\\u").hex(code, 4);
        default -> {
          if (code < ' ' || code == 0x7F) {
            out.text("\\x").hex(code, 2);
          } else {
            Utf8.encode(code, out);
          }
        }
      }
    }
    return out;
  }
}
