package lightwork.conformance.runner;

import static lightwork.conformance.Fixtures.conform;
import static lightwork.conformance.Fixtures.conformOn;
import static lightwork.conformance.Fixtures.tool;
import static lightwork.conformance.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import lightwork.conformance.Fixtures.Run;
import lightwork.conformance.command.ShellWords;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class RunCommandTest {
  @TempDir Path bin;
  @TempDir Path suite;

  @BeforeEach
  void writeASmallSuiteAndAnAssembler() {
    tool(bin, "lwasm", "cat \"$1\"");
    write(suite, "golden/data/right/case.txt", "$ lwasm a\n");
    write(suite, "golden/data/right/a", "same\n");
    write(suite, "golden/data/right/expected/stdout.1", "same\n");
    write(suite, "golden/macros/wrong/case.txt", "$ lwasm '<i>'\n");
    write(suite, "golden/macros/wrong/<i>", "</pre><script>alert(1)</script> & ]]> \f\n");
    write(suite, "golden/macros/wrong/expected/stdout.1", "<b>\n");
    write(
        suite,
        "features/manual-sections.txt",
        "# Sections.\n3.6.1 Data directives\n3.10 Pragmas\n");
    write(suite, "golden/link/linked/case.txt", "$ lwlink\n");
    write(
        suite,
        "features/asm/a.feature",
        """
        Feature: A
          @manual-3.6.1
          Scenario: bytes
            Given a step that nobody defined
          @manual-3.10 @erratum
          Scenario: pragma
          @manual-3.1 @correction
          Scenario: corrected
          @since-2013 @extension
          Scenario: extended
        """);
  }

  private Run run(String line) {
    return conform(
        Stream.concat(Stream.of("--bin", bin, "--suite", suite), ShellWords.split(line).stream())
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --area golden                         | right linked wrong
          --area data,macros                    | right wrong
          --area golden/link/                   | linked
          --area features --lwtools             | bytes pragma
          --name right --name pragma            | pragma right
          --name right --area link              | ""
          --tag @manual-3.1                     | corrected
          --tag manual-3.6                      | bytes
          --tag @erratum --tag @since-2013      | pragma extended
          --tag '@manual-3 and not @correction' | bytes pragma
          """)
  void filtersChooseChecks(String filters, String chosen) {
    Stream<String> names = run("--list " + filters).out().lines();
    assertThat(String.join(" ", names.map(name -> name.replaceAll(".*[ /]", "")).toList()))
        .isEqualTo(chosen);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --name right                | 0 | 1 passed, 0 failed
          --area data,macros          | 1 | 1 passed, 1 failed
          --name nothing              | 1 | 0 passed, 0 failed
          --area link --tools lwasm   | 1 | 0 passed, 0 failed
          --area data,link            | 1 | 1 passed, 1 failed
          --area data,link --tools lwasm | 0 | 1 passed, 0 failed
          --area features             | 1 | 0 passed, 4 failed
          """)
  void aRunSucceedsOnlyIfSomethingPassedAndNothingFailed(String options, int status, String last) {
    Run run = run(options);
    assertThat(run.lastLine()).isEqualTo(last);
    assertThat(run.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --area dta     | there is no area 'dta'; the areas are asm, data, link, macros
          --tag '(@a'    | Unmatched (
          --tools as     | 'as' is not one of
          --jobs 0       | --jobs must be at least 1
          --timeout 0    | --timeout must be at least 1
          --html .       | cannot write .
          --nonsense     | Try 'conform --help'
          """)
  void aMistakeIsExplainedBeforeAnythingRuns(String options, String message) {
    Run run = run(options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("conform: ").contains(message).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aFeatureThatIsNotGherkinIsNamed() {
    write(suite, "features/asm/b.feature", "nonsense\n");
    Run run = run("");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("b.feature");
  }

  @Test
  void aMissingToolIsReportedAsMissing() {
    Run run = run("--area link");
    assertThat(run.err()).contains("lwlink is missing from " + bin, "--tools lwasm");
    assertThat(run.out()).contains("FAILED 1 checks: lwlink is missing");
    assertThat(conform("--bin", suite).err()).contains("every tool is missing");
  }

  @Test
  void aScenarioWithAnUndefinedStepSaysWhich() {
    assertThat(run("--name bytes").out())
        .contains("the step has no definition", "at line 4: Given a step that nobody defined");
  }

  @Test
  void progressIsShownOnlyOnATerminal() {
    assertThat(conformOn(true, "--bin", bin, "--suite", suite, "--name", "right").out())
        .isEqualTo("\r\033[K1 of 1 checks run, 0 failed\r\033[K1 passed, 0 failed\n");
    assertThat(run("--name right").out()).isEqualTo("1 passed, 0 failed\n");
  }

  @Test
  void theJunitReportIsWellFormedWhateverAToolPrints() throws Exception {
    tool(bin, "lwasm", "cat \"$1\"; printf '\\0\\033<' >&2");
    Path file = suite.resolve("new/junit.xml");
    run("--area golden --tools lwasm --junit '" + file + "'");

    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    XPath path = XPathFactory.newInstance().newXPath();
    assertThat(path.evaluate("concat(/*/@tests, /*/@failures, /*/@skipped)", xml)).isEqualTo("311");
    assertThat(path.evaluate("//testcase[@name='golden/macros/wrong']/failure", xml))
        .contains("-<b>", "]]>", "\\x00\\x1B<");
    assertThat(path.evaluate("//skipped/@message", xml)).isEqualTo("needs lwlink");
  }

  @Test
  void theHtmlReportHasSectionsInOrderAndKeepsSourceAsText() throws Exception {
    Path file = suite.resolve("report.html");
    run("--html '" + file + "'");

    assertThat(Files.readString(file))
        .containsSubsequence(
            "1 passed, 6 failed",
            ">3.1<",
            "3.6.1 Data directives",
            "3.10 Pragmas",
            "Beyond the manual: asm",
            "<tr class=\"passed\"><th scope=\"row\">data</th><td>1</td><td>0</td>",
            "golden/macros/wrong",
            "-&lt;b&gt;",
            "$ lwasm &#39;&lt;i&gt;&#39;",
            "&lt;/pre&gt;&lt;script&gt;")
        .doesNotContain("<script", "<i>", "<b>", "src=", "<link");
  }
}
