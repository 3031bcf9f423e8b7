package lightwork.conformance.golden;

import static lightwork.conformance.Fixtures.bytes;
import static lightwork.conformance.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import lightwork.conformance.Checkout;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.CheckResult;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoldenCaseTest {
  private static CheckResult run(Map<String, byte[]> files, Implementation implementation) {
    return new GoldenCase("area/case", () -> files).run(new Subject(implementation, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''               | 0   | ''                       | ''
          ''               | 0   | a(1) : WARNING : x [-Wy] | ''
          fails            | 1   | a(1) : ERROR : x         | ''
          fails/error a:1  | 1   | a(1) : ERROR : x         | ''
          fails/error a:1  | 1   | a(1) : ERROR : x/a(2) : WARNING : y | ''
          warning a:1      | 0   | a(1) : WARNING : x       | ''
          ''               | 1   | ''                       | command 1: expected success, got [fails]
          fails            | 0   | ''                       | command 1: expected [fails], got success
          ''               | 0   | a(1) : WARNING : x       | command 1: expected success, got [warning a:1]
          fails/error a:1  | 1   | a(2) : ERROR : x         | command 1: expected [error a:1, fails], got [error a:2, fails]
          fails            | 139 | ''                       | lwasm crashed
          fails            | 1   | Exception/\tat x.Y       | lwasm crashed
          failz            | 1   | ''                       | case.txt:2: not a comment, a command or a command's verdict
          $ rm x           | 0   | ''                       | case.txt:2: a command starts with lwasm, lwlink, lwar, lwobjdump
          """)
  void verdictsMustAgree(String verdict, int status, String stderr, String problem) {
    CheckResult result =
        run(
            Map.of("case.txt", bytes("$ lwasm\n" + verdict.replace('/', '\n'))),
            (words, folder, input) ->
                new Execution(status, bytes(""), bytes(stderr.replace('/', '\n'))));
    assertThat(result.problem()).isEqualTo(problem);
    assertThat(result.failed()).isEqualTo(!problem.isEmpty());
  }

  @Test
  void everyFileThatIsMissingWrongOrUnexpectedIsNamed() {
    CheckResult result =
        run(
            Map.of(
                "case.txt", bytes("$ lwasm\n"),
                "changed", bytes("1"),
                "untouched", bytes("1"),
                "expected/absent", bytes("1"),
                "expected/right", bytes("1"),
                "expected/sub/wrong", bytes("1")),
            (words, folder, input) -> {
              write(folder, "changed", "2");
              write(folder, "right", "1");
              write(folder, "sub/wrong", "2");
              return new Execution(0, bytes("chatter"), bytes(""));
            });
    assertThat(result.problem().lines().filter(line -> line.contains(": ")))
        .containsExactly(
            "absent: not written",
            "changed: written, but not expected",
            "stdout.1: written, but not expected",
            "sub/wrong: first difference at offset 0 ($0000); expected 1 bytes, got 1");
  }

  @Test
  void aToolSeesOnlyTheInputsAndItsFolderIsDeletedAfterwards() {
    Path[] scratch = new Path[1];
    run(
        Map.of("case.txt", bytes("$ lwasm\n"), "a.asm", bytes(""), "expected/out", bytes("")),
        (words, folder, input) -> {
          scratch[0] = folder;
          assertThat(folder.toFile().list()).containsExactly("a.asm");
          return new Execution(0, bytes(""), bytes(""));
        });
    assertThat(scratch[0]).doesNotExist();
  }

  @Test
  void casesAreFoundInFoldersAndInBundles() {
    assertThat(Checkout.goldenCases())
        .extracting(Check::name)
        .hasSizeGreaterThanOrEqualTo(2852)
        .doesNotHaveDuplicates()
        .contains("golden/pragmas/every-name", "golden/generated/links/link-1-000");
  }
}
