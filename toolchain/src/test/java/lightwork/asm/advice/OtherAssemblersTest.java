package lightwork.asm.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightwork.asm.advice.OtherAssemblers.Part;
import lightwork.asm.advice.OtherAssemblers.Row;
import lightwork.asm.reading.BuiltIns;
import lightwork.support.MemoryFolder;
import lightwork.text.Text;
import org.junit.jupiter.api.Test;

class OtherAssemblersTest {
  private static final List<Row> ROWS = new OtherAssemblers().rows();
  private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");

  private final BuiltIns builtIns = new BuiltIns();

  private static Stream<Row> rows(Part... parts) {
    return ROWS.stream().filter(row -> List.of(parts).contains(row.part()));
  }

  private static MemoryFolder.Result assemble(String options, String source) {
    return new MemoryFolder().put("a.asm", source + "\n").run("lwasm " + options + " a.asm");
  }

  @Test
  void theGuideHasTheSameRows() throws IOException {
    String page = Files.readString(Path.of("../docs/guide/other-assemblers.md"));
    String tables = page.substring(page.indexOf("## Instructions"), page.indexOf("## Text that"));
    assertThat(tables.lines().filter(line -> line.startsWith("| `")))
        .containsExactlyElementsOf(ROWS.stream().map(OtherAssemblersTest::markdown).toList());
  }

  private static String markdown(Row row) {
    String spellings = row.spellings().stream().collect(Collectors.joining("` `", "`", "`"));
    String advice = row.advice().replace("\\", "\\\\").replace("|", "\\|");
    return "| " + spellings + " | " + row.from() + " | " + advice + " |";
  }

  @Test
  void everyWordIsRefusedWithItsRow() {
    for (Row row : rows(Part.INSTRUCTIONS, Part.DIRECTIVES).toList()) {
      for (String spelling : row.spellings()) {
        String word = spelling.toLowerCase(Locale.ROOT);
        assertThat(assemble("-r", " " + word + " 1").error())
            .contains("help: " + row.help(word) + "\n")
            .containsOnlyOnce("help:");
      }
    }
  }

  @Test
  void everyOperatorIsRefusedWithItsRow() {
    for (Row row : rows(Part.OPERATORS).toList()) {
      for (String spelling : row.spellings()) {
        for (String sides : List.of("n%sn", "n%s2", "$F0%s$0F")) {
          String operand = spelling.endsWith("(") ? spelling + "n)" : sides.formatted(spelling);
          assertThat(assemble("-r", "n equ 3\n ldd #" + operand).error())
              .as(operand)
              .contains(row.help(spelling.replace("(", "()")));
        }
      }
    }
  }

  @Test
  void everyFormIsRefusedWithItsRow() {
    List<String> samples =
        List.of(
            " bmi +    negative",
            " beq 1f",
            "go:: nop",
            ".loop nop\n.loop nop",
            "loop\\@ nop",
            "n == 5",
            " bra $",
            " lda #0h1F",
            " lda #10T",
            " lda #0o17",
            " lda #>go",
            " fcb NARG",
            " lda x+",
            " fcc 5,HELLO");
    List<Row> forms = rows(Part.FORMS).toList();
    assertThat(forms).hasSameSizeAs(samples);
    for (int i = 0; i < samples.size(); i++) {
      assertThat(assemble("-r", samples.get(i)).error()).contains(forms.get(i).help(""));
    }
  }

  @Test
  void allThatTheAdviceQuotesIsValidHere() {
    for (Row row : ROWS) {
      QUOTED
          .matcher(row.advice())
          .results()
          .forEach(quoted -> assertThat(isValid(quoted.group(1))).as(quoted.group()).isTrue());
    }
  }

  /**
   * Whether some text is an operation, an option, a label, a line, an expression or an operator.
   */
  private boolean isValid(String text) {
    if (text.startsWith("--")) {
      return assemble(text, "").status() == 0;
    }
    return builtIns.has(Text.bytes(text), 0, text.length())
        || Stream.of(" %s", " fdb %s", " fdb 6%s2", " fdb %s2")
            .map(shape -> "n equ 3\n! nop\n" + shape.formatted(text) + "\n! nop\n")
            .map(source -> source + (text.startsWith("name:") ? "" : "name equ 6"))
            .anyMatch(
                source ->
                    assemble("-r", source).status() == 0
                        || assemble("--obj", " section c\n" + source).status() == 0);
  }
}
