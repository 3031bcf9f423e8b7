package lightwork.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the scenarios leave out of docs/reference/conditionals-and-includes.md#assert. */
class AssertTest {
  private static final int PROGRAMS = Integer.getInteger("lightwork.assert.programs", 1500);

  @Test
  void assertionsThatHoldGiveTheBytesThatCommentsDo() {
    Random random = new Random(6809);
    int compared = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      RandomProgram program = new RandomProgram(random);
      StringBuilder marked = new StringBuilder();
      for (String line : program.source().split("\n")) {
        marked.append(line).append('\n');
        if (random.nextInt(3) == 0) {
          String term = random.nextBoolean() ? "(*)" : "l" + random.nextInt(2);
          marked.append("MARK ").append(term).append('-').append(term).append("==0\n");
        }
      }
      String options = program.options();
      MemoryFolder plain = assemble(options, marked.toString().replace("MARK", ";"));
      MemoryFolder checked = assemble(options, marked.toString().replace("MARK", " assert"));
      // A term that nothing else uses may be circular, which only the assertion finds.
      if (checked.files().containsKey("a.out")) {
        compared++;
        assertThat(checked.files().get("a.out"))
            .as("%s%n%s", options, marked)
            .isEqualTo(plain.files().get("a.out"));
      }
    }
    assertThat(compared).isGreaterThan(PROGRAMS / 5);
  }

  private static MemoryFolder assemble(String options, String source) {
    MemoryFolder files = new MemoryFolder().put("main.asm", source).put("a.bin", "0123456789");
    assertThat(files.run("lwasm " + options + " main.asm").status()).isIn(0, 1);
    return files;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          a<<2<b            # a<<2 is 12 ($0C); b is 5; a is 3
          (a<b)&&(b<a)      # (a<b) is 1; (b<a) is 0; a is 3; b is 5
          a + 1 >= b || 0   # a + 1 is 4; b is 5; a is 3
          a-b<>-2           # a-b is -2; a is 3; b is 5
          a=='<             # a is 3
          a&4               # a&4 is 0; a is 3
          8*1024<a          # 8*1024 is 8192 ($2000); a is 3
          """)
  void failureShowsTheSidesAndThenTheSymbols(String condition, String notes) {
    String error =
        Sources.main("a equ 3 /  assert " + condition + " / b equ 5").fail("lwasm main.asm");
    assertThat(error.lines().filter(line -> line.startsWith("  note: ")))
        .map(line -> line.substring("  note: ".length()))
        .containsExactly(notes.split("; "));
  }
}
