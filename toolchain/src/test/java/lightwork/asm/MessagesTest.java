package lightwork.asm;

import lightwork.support.MemoryFolder;
import lightwork.text.Utf8;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.reporters.QuietReporter;
import org.junit.jupiter.api.Test;

/** Holds the wording of lwasm's messages. A case is options, if any, a bar, and a source. */
class MessagesTest {
  private final MemoryFolder files =
      new MemoryFolder()
          .put("defs.inc", " include lib/inner.inc\n")
          .put("lib/inner.inc", "put macro\n lda #\\1\n endm\n")
          .put("four.bin", "1234");

  private void verify(String cases) {
    StringBuilder transcript = new StringBuilder();
    for (String line : cases.lines().toList()) {
      int bar = line.indexOf('|');
      files.put("main.asm", Sources.lines(line.substring(bar + 1))).files().remove("a.out");
      String command = "lwasm " + (line.substring(0, bar) + " main.asm").trim();
      MemoryFolder.Result result = files.run(command);
      transcript.append("=== " + Utf8.toBytes(line) + "\n" + result.error());
      transcript.append("status " + result.status() + "\n\n");
    }
    Approvals.verify(Utf8.toUnicode(transcript.toString()), new Options(new QuietReporter()));
  }

  @Test
  void reportedByUsers() {
    files.put("old.bin", "old").put("old.lst", "old").put("old.map", "old");
    verify(
        """
        |x@ nop /  /  bra x@
        | bne far /  rmb 200 / far rts
        | lda 0,x+
        | lda 5, x
        --obj| setdp $20
        |m macro /  fcb NARG /  endm /  m 1
        -oold.bin -lold.lst -mold.map --symbol-dump=new.sym| oops
        """);
  }

  @Test
  void expressions() {
    verify(
        """
        | fcb 1, 2 /  fcb 1, /  fcb 12B /  fcb $G /  fcb (1+2 /  fdb x{y /  fcb "Hello"
        | fcb 1/0 /  lda #<start /  if a=1 /  fcb ' /  lda #1;note
        | fcb 4/zero / zero equ 0
        -pnewsource| nop waste time
        """);
  }

  @Test
  void instructions() {
    verify(
        """
        | ldz #1 /  start lda #1 / lda #1 /  nop;wait /  aba /  hcf /  exitm
        -9| ldq #1 /  clrd /  tfr w,x /  lda ,w
        | sta #1 /  lda ,q /  lda ,a /  lda 2,-x /  lda a,x++ /  lda [,x+] /  leax 5 /  lda [5,x
        | lda <<1,pcr /  lda <1,w /  lda [<5] /  lda $10000 /  bra <loop /  ldmd 1
        | pshs s /  pshs a,q /  tfr a /  tfm x+,y- /  orcc 5 /  band x,1,2,3
        | lda #300 /  lda <200,x /  lda <<16,x /  band a,8,0,$1234
        -pautobranchlength| bra <far /  rmb 200 / far rts
        -poperandsizewarning| lbra * /  jmp * /  lda >1,x
        """);
  }

  @Test
  void symbols() {
    verify(
        """
        |start nop /  jmp strat /  jmp START
        |a nop / a nop / n equ 1 / n set 2 / 1x nop /  equ 1
        -Dlevel|level equ 2
        |m macro / again nop /  endm /  m /  m
        |size equ last-first /  fdb size
        |a equ b / b equ a /  fdb a
        | bra < /  bra >
        | bra on@ /  / on@ rts
        |m macro /  bra out@ /  endm /  m / out@ rts
        --obj| section a / F$Exit nop /  endsection /  section b /  fdb F$Exit,other /  export gone,x@
        """);
  }

  @Test
  void directives() {
    verify(
        """
        | rmb -1 /  zmb -2 /  fill 1,-3 /  align 0 /  rmq $7FFFFFFF /  fcc "open /  fcs "" /  fcc "a",0
        | reorg /  dephase /  phase 1 /  phase 2 /  setdp later /  if later /  pragma cescape
        | rmb last-* / last nop
        -pnoforwardrefmax| org $FD /  lda next / next nop
        | endm /  macro / m macro /  endm / M macro /  ifstr xx,a,b /  endc /  error stop here
        |s struct /  nop / t struct / f s /  endstruct /  s / s struct /  endstruct
        | os9 1 /  mod 1,2,3 /  section code /  export x
        -fos9| emod /  mod 1,2,3,4 /  mod 1,2,3,4
        | include /  includebin four.bin,5 /  includebin four.bin,1,4 /  includebin fuor.bin
        -Ilib| include iner.inc
        | warning mind the gap /  ifp1
        """);
  }

  @Test
  void sections() {
    verify(
        """
        --obj| endsection /  section /  section a,rom /  extdep
        --obj| nop /  section a / x import /  bra x /  lda <<x,y /  aim #x,0 /  rmb 65535
        --obj| section a /  rmb 16-*
        -flwmod| section data
        -flwmod| section main / a fcb a
        """);
  }

  @Test
  void macrosAndIncludes() {
    verify(
        """
        | include defs.inc / twice macro /  put \\1*2 /  endm /  twice 200
        |down macro /  ifeq \\1 /  oops /  else / n set \\1-1 /  down n /  endc /  endm /  down 20
        | includestr " nop\\n oops"
        |m macro /  m /  endm /  m
        """);
  }

  @Test
  void typographicCharacters() {
    verify(
        """
        | fcc “Hello” /  lda #‘A’ /  lda\u00A0#1 /  lda #1\u00A0; note /  lda –1,x
        |\u00A0nop
        | nop / \u001A /  nop
        """);
  }

  @Test
  void namedWarnings() {
    verify(
        """
        -r -Wall| fcb 300 /  fdb 70000 /  fdbs -2 /  ldd #$12345 /  jmp *+3 /  lda <$1234 /  setdp $2000
        -r| rmb size / var fcb 1 /  lda var / size equ 300
        -r -pnoforwardrefmax|a lda b-a,x / b nop
        -r -pcescapes| fcc "a\\"b" /  fcc "\\x4g"
        -r -9 -Wall| fcb 1 ,2 /  pshs a, b /  tfr a,  b /  fdb 1 + 2 / rts
        -r -Wall| if !2 /  else if 1 /  endc /  endc /  ifdef a&b
        -r -Wall| if 1 / m macro
        -r -Wall| nop /  org $100 /  rts /  org 0 /  rts
        -DX=$10| org $FFFF /  fdb 1
        -fos9| mod eom,0,1,2 / eom emod
        --obj -Wall|n equ 8 /  export n,k /  section bss /  fcb 1 /  section code / k equ 1 / x import /  fcb x>>8 /  fqb x /  extdep
        -r -Werror| fcb 300
        """);
  }

  @Test
  void commandLinesAndStyles() {
    verify(
        """
        --fromat=raw| nop
        --format=os-9| nop
        --output| nop
        -pnewsorce| nop
        -Wtruncate| nop
        -Dx@| nop
        mian.asm| nop
        -omain.asm| nop
        --error-format=gcc| ldz #1
        --error-format=vs| ldz #1
        --error-format=gcc| include defs.inc /  put 256
        --error-format=vs| include defs.inc /  put 256
        --error-format=json -oold.bin| include defs.inc /  put 256 /  warning "é"
        -ptestmode| lda #1 ;.8602 /  oops ;.E:6
        """);
  }
}
