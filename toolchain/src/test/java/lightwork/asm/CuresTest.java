package lightwork.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightwork.asm.program.Pragma;
import lightwork.diag.SourceProblem;
import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Following a {@code help:} line cures its sample. */
class CuresTest {
  /**
   * Each row is a command's options and source, a part of its help, and the cures that the help
   * names. A cure is options to add, or a change to the options and source: {@code OLD -> NEW}.
   */
  private static final String SAMPLES =
      """
      | if 1=1 /  endc ¦ compare with == ¦ = -> ==
      | lda #1F ¦ write 255, $FF ¦ 1F -> $1F ¦ 1F -> 1FH
      | lda #C0 ¦ write $C0 ¦ C0 -> $C0
      | ldd #4×3 ¦ write * ¦ × -> *
      | lda #>go / go nop ¦ n/256 ¦ >go -> go/256 ¦ >go -> go&255
      | lda #$400!>8 ¦ write >> ¦ !> -> >>
      | lda #‘A ¦ replace it with a plain ' ¦ ‘ -> '
      | lda #"A" ¦ write 'A ¦ "A" -> 'A
      | fcb "Build date" ¦ write FCC "Build date" ¦ fcb -> FCC
      | fcc "a",0 ¦ pragma m80ext ¦ -pm80ext
      | fcc "a","b" ¦ a line of its own ¦ "a", -> "a" /  fcc\s
      | fcc 5,HELLO ¦ write FCC "HELLO" ¦ 5,HELLO -> "HELLO"
      | lda 5, x ¦ remove the blank, or write pragma newsource ¦ , x -> ,x ¦ -pnewsource
      | lda #1;note ¦ a blank before the comment, or write pragma newsource ¦ 1; -> 1 ; ¦ -pnewsource
      -pnewsource| nop waste ¦ must start with ; ¦ waste -> ;waste
      | nop;wait ¦ put a blank before the ; ¦ p; -> p ;
      -9| ldq #1 ¦ leave out --6809, or write pragma 6309 ¦ -9 -> -r ¦ -p6309
      -9| clrd ¦ pragma 6809conv ¦ -p6809conv
      | hcf ¦ give --6809, or write pragma 6809 ¦ --6809 ¦ | -> | pragma 6809 /\s
      | inx ¦ write pragma 6800compat, or give --pragma=6800compat ¦ --pragma=6800compat
      | clrq ¦ write pragma 6309conv ¦ | -> | pragma 6309conv /\s
      |m macro /  exitm /  endm /  m ¦ write pragma asm09 ¦ -pasm09
      | ldz #1 ¦ did you mean lda ¦ ldz -> lda
      | ldaa #1 ¦ write LDA ¦ ldaa -> LDA
      | .org 1 ¦ write org, without the dot ¦ .org -> org
      | go nop ¦ start in column 1, or end in a colon ¦ | go -> |go ¦ go -> go:
      | bra go /  go ¦ start in column 1 ¦ /  go -> / go
      |jmp 5 ¦ indent it ¦ | -> |\s
      |100 jmp 5 ¦ one more blank ¦ 100 -> 100\s
      | bmi +    negative /  nop / + rts ¦ the anonymous label is ! ¦ +    negative /  nop / + -> > negative /  nop / !
      | beq 1f / 1: rts ¦ ends in @ ¦ 1f / 1: -> skip@ / skip@:
      | bra < ¦ the label ! marks one ¦ | -> |! nop /\s
      | sta #1 ¦ leave out the # ¦ #1 -> 1
      | lda 0,x+ ¦ write ,x+ ¦ 0, -> ,
      | lda [,x+] ¦ write the sign twice ¦ + -> ++
      | lda <<1,pcr ¦ leave out the << ¦ <<1 -> 1
      | lda <1,w ¦ leave out the < ¦ <1 -> 1
      | lda [<5] ¦ leave out the < ¦ <5 -> 5
      |go bra <go ¦ write pragma autobranchlength ¦ -pautobranchlength
      | bne far /  rmb 200 / far rts ¦ use lbne, or pragma autobranchlength ¦ bne -> lbne ¦ -pautobranchlength
      -pautobranchlength| bne <far /  rmb 200 / far rts ¦ write > in front ¦ <far -> >far
      | lda #300 ¦ add &255 ¦ 300 -> 300&255
      | lda <200,x ¦ write > in place of the prefix ¦ <2 -> >2
      -pnoforwardrefmax| org $FD /  lda next / next nop ¦ write < for direct or > for ¦ a next -> a <next ¦ a next -> a >next
      | inc a ¦ write inca ¦ inc a -> inca
      | dec x ¦ write leax -1,x to change it, or dec ,x ¦ dec x -> leax -1,x ¦ c x -> c ,x
      -9| inc d ¦ write addd #1 ¦ inc d -> addd #1
      | leax y,x ¦ write tfr y,d and then leax d,x ¦ leax y,x -> tfr y,d /  leax d,x
      | ldx y ¦ write tfr y,x to copy it, or ldx ,y ¦ ldx y -> tfr y,x ¦ x y -> x ,y
      | adda b ¦ write pshs b and then adda ,s+ ¦ adda b -> pshs b /  adda ,s+
      | sta b 5,x ¦ write stb 5,x ¦ sta b -> stb
      | jmp [x] ¦ write jmp [,x] ¦ [x -> [,x
      | lda x+1 ¦ write lda 1,x ¦ x+1 -> 1,x
      -9| lda e,x ¦ leave out --6809, or write pragma 6309 ¦ -9 -> -r ¦ -p6309
      |NAP macro /  lda #\\0 /  endm /  NAP 1 ¦ start at \\1 ¦ \\0 -> \\1
      |m macro p,q /  lda #q /  endm /  m 1,2 ¦ write \\2 ¦ #q -> #\\2
      |m macro /  lda #\\2 /  endm /  m 1, 2 ¦ remove the one after the comma ¦ , 2 -> ,2
      |m macro /  fcb NARG /  endm /  m ¦ \\# is the number ¦ NARG -> \\#
      |m macro / l nop /  endm /  m /  m ¦ a name with @ ¦ l nop -> l@ nop
      | m / m macro /  endm ¦ move the definition above ¦ | m / m macro /  endm -> |m macro /  endm /  m
      |1$ nop / 1$ nop ¦ put an empty line between ¦ p / 1 -> p /  / 1
      |n equ 1 / n set 2 ¦ all its definitions are SET ¦ equ -> set
      |go nop /  jmp GO ¦ pragma symbolnocase ¦ -psymbolnocase ¦ GO -> go
      |F$X nop /  /  jmp F$X ¦ pragma dollarnotlocal ¦ -pdollarnotlocal
      |x@ nop /  /  jmp x@ ¦ a comment line ¦ /  / -> / * /
      |m macro /  bra o@ /  endm /  m / o@ rts ¦ leave it out ¦ o@ -> out
      | rts /  beq ?rts ¦ pragma qrts ¦ -pqrts
      |s struct / f rmb 1 /  endstruct /  fcb f ¦ write s.f ¦ fcb f -> fcb s.f
      |s struct /  endstruct /  fcb s ¦ write sizeof{s} ¦ fcb s -> fcb sizeof{s}
      |s struct /  endstruct / v S ¦ write s ¦ v S -> v s
      | ifne DEBUG /  endc ¦ give -DDEBUG=0 or another value, test it with IFDEF, or write pragma condundefzero ¦ -DDEBUG=0 ¦ ifne -> ifdef ¦ -pcondundefzero
      | ifgt last-9 /  endc / last nop ¦ move the test below that line, or write ASSERT ¦ | ifgt last-9 /  endc / last nop -> |last nop /  ifgt last-9 /  endc ¦ ifgt last-9 /  endc -> assert last<=9
      | rmb n /  ifgt *-9 /  endc / n equ 1 ¦ write ASSERT ¦ ifgt *-9 /  endc -> assert *<=9
      | setdp v/256 / v rmb 1 ¦ an EQU of its own ¦ | setdp v/256 -> |pg equ 0 /  setdp pg
      | if n-1 /  endc / a nop / n equ *-a ¦ or write ASSERT ¦ if n-1 /  endc -> assert n==1
      | if n /  endc / a nop / b nop / n equ b-a ¦ or write ASSERT ¦ if n /  endc -> assert n
      | if n /  endc / n equ 2*3 ¦ move the definition above ¦ | if n /  endc / n equ 2*3 -> |n equ 2*3 /  if n /  endc
      | setdp n / n equ 1 ¦ move the definition above ¦ | setdp n / n equ 1 -> |n equ 1 /  setdp n
      | include inc\\defs.inc ¦ inc/defs.inc exists; write / ¦ \\ -> /
      | use INC/DEFS ¦ inc/defs.inc exists; write that name ¦ INC/DEFS -> inc/defs.inc
      | include inc/outer.inc ¦ give -I. ¦ -I.
      | include defs.inc ¦ -I adds more ¦ -Iinc
      a:b.asm| ¦ write file:a:b.asm ¦ a:b -> file:a:b
      | os9 1 ¦ give --format=os9 or --obj, or write SWI2 and FCB ¦ --format=os9 ¦ | os9 -> --obj| section c /  os9 ¦ os9 -> swi2 /  fcb
      -fos9| mod 1,2,3 ¦ write MOD size,name,type,attributes ¦ 3 -> 3,4
      | section c ¦ give --obj ¦ --obj
      | import n ¦ give --obj ¦ --obj
      --obj| setdp 1 ¦ remove it; < in front ¦ setdp 1 -> section c /  lda <$123
      --obj| nop ¦ SECTION code ¦ | -> | section code /\s
      --obj| section a /  section b /  endsection /  nop /  endsection ¦ write SECTION a ¦ nop -> section a /  nop
      --obj| section c /  fdb n ¦ IMPORT it, or use pragma undefextern ¦ -pundefextern ¦ | -> | import n /\s
      --obj| export n ¦ IMPORT it, or use pragma importundefexport ¦ -pimportundefexport ¦ export -> import
      --obj| import n /  section c /  bra n ¦ use lbra ¦ bra -> lbra
      --obj| import n /  section c /  extdep n ¦ write FDB ¦ extdep -> fdb
      --obj| section c /  ends ¦ write ENDSECT ¦ ends -> endsect
      | ifp1 /  endc ¦ --no-warn=ifp1 ¦ --no-warn=ifp1
      """;

  private static final Pattern LITERAL = Pattern.compile("\"(\\\\.|[^\"\\\\\n])*\"");
  private static final Pattern SETTING = Pattern.compile("pragma (\\w+)|--[a-z0-9]+");
  private static final Pattern INSTRUCTS = Pattern.compile("\\b(write|give|use|add|leave out) |--");

  static Stream<String> samples() {
    return SAMPLES.lines();
  }

  private static MemoryFolder.Result run(String sample) {
    int bar = sample.indexOf('|');
    String options = sample.substring(0, bar).trim();
    return Sources.main(sample.substring(bar + 1))
        .put("inc/defs.inc", " nop\n")
        .put("inc/outer.inc", " include top.inc\n")
        .put("top.inc", " nop\n")
        .put("a:b.asm", " nop\n")
        .run("lwasm -Wno-all " + (options + " main.asm").trim());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachCureLeavesNoMessage(String row) {
    String[] cells = row.split(" ¦ ");
    String sample = cells[0];
    assertThat(run(sample).error().lines().filter(line -> line.matches("  (help|note): .*")))
        .anyMatch(line -> line.contains(cells[1]));
    for (String cure : List.of(cells).subList(2, cells.length)) {
      String[] change = cure.split(" -> ");
      String cured =
          change.length == 1
              ? sample.replace("|", (sample.startsWith("|") ? "" : " ") + cure + "|")
              : sample.replace(change[0], change[1]);
      assertThat(run(cured)).as(cured).isEqualTo(new MemoryFolder.Result(0, "", ""));
    }
  }

  @Test
  void everyFixedHelpThatSaysWhatToWriteHasASample() {
    List<String> shown = samples().map(row -> run(row.split(" ¦ ")[0]).error()).toList();
    for (SourceProblem problem : SourceProblem.values()) {
      String help = problem.wording().help();
      if (help != null && INSTRUCTS.matcher(help).find()) {
        String pattern = ("\\Q" + help + "\\E").replaceAll("\\{\\d}", "\\\\E.+\\\\Q");
        assertThat(shown).as(help).anyMatch(Pattern.compile(pattern).asPredicate());
      }
    }
  }

  @Test
  void everyPragmaAndOptionThatTheAssemblerAdvisesHasASample() throws IOException {
    List<String> named = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/lightwork/asm"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        LITERAL
            .matcher(Files.readString(file))
            .results()
            .flatMap(literal -> SETTING.matcher(literal.group()).results())
            .filter(found -> found.group(1) == null || Pragma.named(found.group(1)) != null)
            .forEach(found -> named.add(found.group()));
      }
    }
    assertThat(named).isNotEmpty();
    assertThat(SAMPLES).contains(named);
  }
}
