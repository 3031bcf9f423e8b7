package lightwork.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lightwork.host.WallTime;
import lightwork.isa.Processor;
import lightwork.text.Bytes;
import lightwork.text.Utf8;

/** Results as JUnit XML, with a suite for each test file. It suits Ant's schema and Jenkins'. */
public final class JunitReport {
  private final Bytes out = new Bytes();

  private final Processor processor;
  private final WallTime start;
  private int suites;

  private JunitReport(Processor processor, WallTime start) {
    this.processor = processor;
    this.start = start;
  }

  public static Bytes write(List<TestResult> results, Processor processor, WallTime start) {
    Map<String, List<TestResult>> files = new LinkedHashMap<>();
    for (TestResult result : results) {
      files.computeIfAbsent(result.file(), file -> new ArrayList<>()).add(result);
    }
    JunitReport report = new JunitReport(processor, start);
    report.out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    report.out.text("<testsuites>\n");
    files.forEach(report::suite);
    return report.out.text("</testsuites>\n");
  }

  private void open(String name, List<TestResult> results) {
    int failures = 0;
    long millis = 0;
    for (TestResult result : results) {
      failures += result.hasPassed() ? 0 : 1;
      millis += result.millis();
    }
    out.text("  <testsuite");
    attribute("name", name);
    attribute("package", name).text(" id=\"" + suites++ + "\" hostname=\"localhost\" timestamp=\"");
    out.decimal(start.year(), 4)
        .add('-')
        .decimal(start.month(), 2)
        .add('-')
        .decimal(start.day(), 2);
    out.add('T').decimal(start.hour(), 2).add(':').decimal(start.minute(), 2).add(':');
    out.decimal(start.second(), 2).add('"');
    out.text(" tests=\"" + results.size() + "\" failures=\"" + failures + "\" errors=\"0\"");
    time(millis).text(">\n    <properties>\n      <property name=\"cpu\"");
    attribute("value", processor.word()).text("/>\n    </properties>\n");
  }

  private void suite(String file, List<TestResult> results) {
    open(file, results);
    for (TestResult result : results) {
      out.text("    <testcase");
      attribute("name", result.name());
      attribute("classname", file);
      time(result.millis()).text(">\n");
      if (!result.hasPassed()) {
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
    out.text("    <system-out/>\n    <system-err/>\n  </testsuite>\n");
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
