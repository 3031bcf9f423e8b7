package lightwork.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lightwork.diag.Diagnostic;
import lightwork.diag.Location;
import lightwork.diag.Repeats;
import lightwork.diag.SourceProblem;
import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
  private static String errors(String source) {
    return Sources.main(source).put("defs.inc", "\nlate equ 1\n").fail("lwasm -r main.asm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ` end / late equ 1` | never read (main.asm:3) | this END stops the assembly (main.asm:2)
          ` end /  use defs.inc` | never read (defs.inc:2) | this END stops the assembly (main.asm:2)
          m macro /  end /  endm /  m / late nop | never read (main.asm:6) | END stops the assembly (main.asm:3)
          ` if 0 /  if 1 / late nop /  endc /  endc` | skipped (main.asm:4) | starts here (main.asm:2)
          ` if 1 /  else / late nop /  endc` | skipped (main.asm:4) | starts here (main.asm:3)
          late if 0 /  endc | skipped (main.asm:2) | starts here (main.asm:2)
          ` if 0 /  use defs.inc /  endc` | skipped (defs.inc:2) | starts here (main.asm:2)
          ` if 0 / late nop` | skipped (main.asm:3) | no ENDC ends it (main.asm:2)
          m macro /  if \\1 / late nop /  endc /  endm /  m 0 | skipped (main.asm:4) | starts here (main.asm:3)
          m macro / late nop /  endm | macro m (main.asm:3) | never called (main.asm:2)
          m macro /  nop / late nop | macro m (main.asm:4) | has no ENDM
          s struct / late rmb 1 /  endstruct | field of structure s (main.asm:3) | write s.late
          s struct / late rmb 1 | field of structure s (main.asm:3) | has no ENDSTRUCT
          late macro /  endm | a macro, not a symbol | (main.asm:2)
          *late equ 1 | in a comment | (main.asm:2)
          ; late: lda #1 | in a comment | (main.asm:2)
          ` nop late fcb 1` | in a comment | (main.asm:2)
          `#define late 1` | in a comment | (main.asm:2)
          late macro /  endm /  late equ 1 | not a symbol | (main.asm:2)
          late\u00A0nop | no plain blank | (main.asm:2)
          LATE nop | differs only in case | (main.asm:2)
          """)
  void aDefinitionThatDidNotCountIsPointedAt(String source, String first, String second) {
    assertThat(errors(" fdb late / " + source)).containsSubsequence("symbol late", first, second);
  }

  @Test
  void soIsOneInALaterFileOrTakenForAnOperation() {
    MemoryFolder files = Sources.main(" fdb late /  end").put("b.asm", "late nop\n");
    assertThat(files.fail("lwasm -r main.asm b.asm")).contains("never read (b.asm:1)");
    assertThat(errors(" fdb late /  nop\0late nop")).contains("after a NUL");
    assertThat(errors(" fdb page /  page equ 3")).contains("it is the operation (main.asm:2)");
    assertThat(errors(" if 0 / m macro /  endm /  endc /  m")).contains("skipped (main.asm:2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ` fdb count / ; count set to zero`
          ` fdb start / * start and stop`
          ` fdb PutString / GetString rts`
          ` fdb opt / rpt rts`
          ` fdb face`
          ` bogus`
          ` lda #x`
          ` fdb 1!XPOS`
          ` fcb 1,2,    the table`
          """)
  void noHintIsBetterThanAWrongOne(String source) {
    assertThat(errors(source)).doesNotContain("help:", "note:");
  }

  @Test
  void aMisspelledOs9NameIsComparedOnlyWithItsLike() {
    assertThat(errors("I$Open equ 1 /  fcb I$Opne")).contains("did you mean I$Open?");
    assertThat(errors("_open nop /  fcb I$Open /  fcb F$Exit"))
        .containsOnlyOnce("help:")
        .contains("OS-9 definitions");
  }

  @Test
  void noErrorOrWarningOfAnUntestedConditionIsGiven() {
    String source = " if n /  if 1 /  error a /  endc /  warning b /  endc /  error c / n equ 1";
    assertThat(errors(source)).containsOnlyOnce("User Specified").contains("Specified: c\n");
    assertThat(errors(source)).doesNotContain("WARNING");
  }

  @Test
  void blocksThatDoNotNestAreNamed() {
    MemoryFolder files = Sources.main(" section a /  section b /  endsection /  endsection");
    assertThat(files.fail("lwasm --obj main.asm")).contains("ended section a (main.asm:2)");
    assertThat(errors("a macro / b macro /  endm /  endm")).contains("text in a (main.asm:2)");
  }

  @Test
  void blanksAndControlCharactersAtTheEndOfALineAreNoText() {
    assertThat(errors(" fcb 1, \1")).contains("the operand is not complete");
    assertThat(errors(" fcb n / ; n set 1 \1")).contains("in a comment");
  }

  @Test
  void flexCompressionIsNamedOnce() {
    assertThat(errors("\t\bORG 0 / GO\t\6NOP / \t\bRTS"))
        .containsOnlyOnce("FLEX")
        .contains("main.asm(3) : ERROR")
        .doesNotContain("did you mean");
  }

  @ParameterizedTest
  @CsvSource({"' ldd #4×3', ×", "' fcc «hi»', »", "' fcc éa', é", "' fcb ''é', é"})
  void aMessageNeverHoldsPartOfACharacter(String source, String character) {
    String first = errors(source).lines().findFirst().orElseThrow();
    assertThat(first.replaceAll("\\p{ASCII}", "")).isEqualTo(Sources.lines(character).trim());
  }

  @Test
  void aTerminalGetsTheNumberOfRepeatsInTheirPlace() {
    List<Diagnostic> all =
        List.of(undefined("n", 1), undefined("m", 2), undefined("n", 3), undefined("n", 4));
    List<Diagnostic> folded = Repeats.thin(all, true);
    assertThat(folded).extracting(each -> each.location().line()).containsExactly(1, 2);
    assertThat(folded.get(0).notes().get(1).text()).contains("2 more times");
    assertThat(folded.get(0).notes().get(1).location().line()).isEqualTo(3);
    assertThat(Repeats.thin(all, false))
        .extracting(each -> each.notes().size())
        .containsExactly(1, 1, 0, 0);
  }

  @Test
  void oneMessageWithAnotherCauseIsNoRepeat() {
    List<Diagnostic> all = List.of(undefined("n", 1), undefined("n", 2).help("more"));
    assertThat(Repeats.thin(all, true)).isEqualTo(all);
  }

  private static Diagnostic undefined(String name, int line) {
    return Diagnostic.of(SourceProblem.UNDEFINED_SYMBOL, name)
        .help("define it")
        .at(Location.inFile("a.asm", line, " fdb " + name, 5, 1));
  }
}
