package lightwork.conformance.report;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.CheckResult;

/** The report that build servers read, with a test suite for each area. */
public final class JunitXml {
  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** The report, to be stored as UTF-8. */
  public static String of(List<CheckResult> results) {
    StringWriter text = new StringWriter();
    try {
      new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(results);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void write(List<CheckResult> results) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    startGroup("testsuites", "conformance", results);
    Map<String, List<CheckResult>> suites = new LinkedHashMap<>();
    for (CheckResult result : results) {
      suites.computeIfAbsent(suite(result), name -> new ArrayList<>()).add(result);
    }
    for (Map.Entry<String, List<CheckResult>> suite : suites.entrySet()) {
      startGroup("testsuite", suite.getKey(), suite.getValue());
      for (CheckResult result : suite.getValue()) {
        writeCase(result);
      }
      xml.writeEndElement();
    }
    xml.writeEndDocument();
    xml.close();
  }

  private void startGroup(String element, String name, List<CheckResult> results)
      throws XMLStreamException {
    Tally tally = Tally.of(results);
    start(element, name, results);
    xml.writeAttribute("tests", String.valueOf(results.size()));
    xml.writeAttribute("failures", String.valueOf(tally.failed()));
    xml.writeAttribute("errors", "0");
    xml.writeAttribute("skipped", String.valueOf(tally.leftOut()));
  }

  private void writeCase(CheckResult result) throws XMLStreamException {
    start("testcase", result.check().name(), List.of(result));
    xml.writeAttribute("classname", Printable.of(suite(result)));
    if (result.status() != CheckResult.Status.PASSED) {
      xml.writeStartElement(result.failed() ? "failure" : "skipped");
      xml.writeAttribute("message", Printable.of(result.summary()));
      xml.writeCharacters(result.failed() ? Printable.of(result.describe()) : "");
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void start(String element, String name, List<CheckResult> timed)
      throws XMLStreamException {
    double seconds = timed.stream().mapToLong(result -> result.time().toNanos()).sum() / 1e9;
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    xml.writeAttribute("name", Printable.of(name));
    xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", seconds));
  }

  private static String suite(CheckResult result) {
    Check check = result.check();
    return (check.kind() == Check.Kind.GOLDEN ? "golden." : "features.") + check.area();
  }
}
