package lightwork.conformance.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import lightwork.conformance.check.CheckResult;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.FileTree;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.Scratch;
import lightwork.conformance.command.Subject;
import lightwork.conformance.feature.Features;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each checking step passes on what a stand-in tool does, and fails on a near miss. */
class StepsTest {
  private static final String OBJECT =
      """
      "LWOBJ16" 00 "code" 00 02 00 "n" 00 0001 00 "e" 00 0002 00
      FF 01 01 FFFE 02 "p" 00 04 01 00 0003 00 0001 12 00""";
  private static final String MESSAGES =
      """
      main.asm(2) : ERROR : one
      main.asm(3) : ERROR : two
      main.asm(4) : WARNING : three
      main.asm(5) : WARNING : four [-Woverlap]
      """;

  /** Fails if its argument says so. It changes a.txt and leaves b.txt alone. */
  private static final Implementation TOOL =
      (words, folder, input) -> {
        FileTree.write(folder, "out.bin", new ByteNotation(OBJECT).bytes());
        FileTree.write(folder, "a.txt", "one\ntwo\n".getBytes(UTF_8));
        return new Execution(
            words.contains("fail") ? 1 : 0,
            "{\"a\": \"b c\"}".getBytes(UTF_8),
            MESSAGES.getBytes(UTF_8));
      };

  @TempDir Path features;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ok   | the result is "LWOBJ16" ... 12 ..          | the result is "LWOBJ16" ... 12
          ok   | the command succeeds                       | the command fails
          fail | the result is an error                     | the command succeeds
          fail | the command fails                          | the file a.txt contains `one`
          fail | the exit status is 1                       | the exit status is 2
          fail | the result is an error on line 2           | the result is an error on line 3
          fail | the result is an error at main.asm:2       | the result is an error at m:2
          fail | the result is errors on lines 2, 3         | the result is an error on line 2 alone
          ok   | there is a warning on line 4               | there are warnings on lines 4, 5
          ok   | there is a warning on line 4               | there are no warnings
          ok   | the warning overlap is given on line 5     | the warning overlap is given on line 4
          ok   | the warning overlap is given               | the warning overlap is not given
          ok   | the warning displaced is not given         | the warning displaced is given
          ok   | the file a.txt holds "one" 0A "two" 0A*1   | the file a.txt holds "one" 0A*2
          ok   | the file a.txt reads `one / two`           | the file a.txt reads `one`
          ok   | the file a.txt has the lines `two`         | the file a.txt has the lines `wo`
          ok   | the file a.txt contains `e«0A»t`           | the file a.txt does not contain `two`
          ok   | standard error does not contain `five`     | standard error contains `five`
          ok   | standard output contains the JSON `:"b c"` | standard output contains the JSON `bc`
          ok   | the file a.txt matches `o..\\s.*\\s`       | the file a.txt matches `one`
          ok   | the file b.txt is unchanged                | the file a.txt is unchanged
          ok   | the file c.txt does not exist              | the file a.txt does not exist
          ok   | the sections are `code`                    | the sections are `code data`
          ok   | section code has the contents `12`         | section code has the contents `empty`
          ok   | section code has the flags `constant`      | section code has the flags `none`
          ok   | section code has the size `0001`           | section data has the size `0001`
          ok   | section code has the symbols `n=0001`      | section code has the symbols `e=0002`
          ok   | section code has the exports `e=0002`      | section code has the exports `n=0001`
          ok   | section code has the relocations `byte -2 p + @0003` | section code has the relocations `none`
          """)
  void aStepTellsRightFromWrong(String mode, String right, String wrong) {
    String scenario =
        """
        Scenario: one
          Given the file a.txt with the bytes 00
          And the file b.txt with the bytes 00
          When I run `lwasm %s`
          Then %s
        """;
    String feature =
        "Feature: steps\n" + scenario.formatted(mode, right) + scenario.formatted(mode, wrong);
    FileTree.write(features, "steps.feature", feature.getBytes(UTF_8));

    List<CheckResult> results =
        Features.in(features).stream().map(check -> check.run(new Subject(TOOL, false))).toList();

    assertEquals(List.of(false, true), results.stream().map(CheckResult::failed).toList());
    assertEquals(-1, results.get(1).problem().indexOf("no definition"));
  }

  @Test
  void aSourceOnOneLineIndentsAllButLabels() {
    try (Scratch scratch = new Scratch()) {
      byte[] source = new TextNotation(scratch).source("org 1 / a: nop / ^ / ^b«09»rts");
      assertEquals(" org 1\na: nop\n\nb\trts\n", new String(source, ISO_8859_1));
    }
  }
}
