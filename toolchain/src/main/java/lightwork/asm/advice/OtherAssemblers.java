package lightwork.asm.advice;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the words, operators and labels of other assemblers. A test holds
 * docs/guide/other-assemblers.md equal to it.
 */
final class OtherAssemblers {
  /** The parts of the table. */
  enum Part {
    INSTRUCTIONS,
    DIRECTIVES,
    OPERATORS,
    FORMS
  }

  /**
   * One row.
   *
   * @param spellings the words, or samples of a form; the first is its key
   * @param advice what to write here, with source between backquotes
   */
  record Row(Part part, List<String> spellings, String from, String advice) {
    /** The advice as a message gives it, for the spelling that the source has. */
    String help(String spelling) {
      return spelling + " comes from " + from + "; " + advice.replace("`", "");
    }
  }

  /** An empty line starts the next part. It is one text so that a clean run builds nothing. */
  private static final String ROWS =
      """
      LDAA | the 6800 | write `LDA`
      LDAB | the 6800 | write `LDB`
      STAA | the 6800 | write `STA`
      STAB | the 6800 | write `STB`
      ORAA | the 6800 | write `ORA`
      ORAB | the 6800 | write `ORB`
      PSHA | the 6800 | write `PSHS A`
      PSHB | the 6800 | write `PSHS B`
      PULA | the 6800 | write `PULS A`
      PULB | the 6800 | write `PULS B`
      PSH | the 6800 | write `PSHS` and the registers
      PUL | the 6800 | write `PULS` and the registers
      ADC ADD AND BIT CMP EOR SBC SUB | the 6800 | the register is part of the mnemonic, with no blank, as in `ADDA #1` or `CMPB #1`
      PSHX | the 6801 | write `PSHS X`
      PULX | the 6801 | write `PULS X`
      XGDX | the 6301 and 68HC11 | write `EXG D,X`
      SLP STOP | the 6301 and 68HC11 | there is no such instruction; `SYNC` waits for an interrupt
      XGDY | the 68HC11 | write `EXG D,Y`
      PSHY | the 68HC11 | write `PSHS Y`
      PULY | the 68HC11 | write `PULS Y`
      CPD | the 68HC11 | write `CMPD`
      CPY | the 68HC11 | write `CMPY`
      TSY | the 68HC11 | write `TFR S,Y`
      TYS | the 68HC11 | write `TFR Y,S`
      ABY | the 68HC11 | write `EXG X,Y`, `ABX` and `EXG X,Y`
      BSET BCLR | the 68HC11 | there is no such instruction; use `ORA` or `ANDA`, or on a 6309 `OIM` or `AIM`
      BRSET BRCLR | the 68HC11 | there is no such instruction; use `BITA`, or on a 6309 `TIM`, and a branch
      IDIV FDIV | the 68HC11 | the 6809 cannot divide; the 6309 has `DIVD` and `DIVQ`
      LDAD | TSC | write `LDD`
      STAD | TSC | write `STD`
      CLZ | TSC | write `ANDCC #$FB`
      SEZ | TSC | write `ORCC #$04`
      BEC LBEC | TSC | write `BCC` or `LBCC`
      BES LBES | TSC | write `BCS` or `LBCS`
      PSHD | macro libraries | write `PSHS D`
      PULD | macro libraries | write `PULS D`
      PSHW PULW | macro libraries | write `PSHSW` or `PULSW`
      ASLW LSLW | macro libraries | write `ADDR W,W`

      DB DC DC.B DEFB BYTE .FCB .1BYTE | ASxxxx and others | write `FCB`, or `FCC` for a string
      DW DC.W DEFW WORD .FDB .2BYTE | ASxxxx and others | write `FDB`
      DD DC.L LONG .LONG .DL | ASxxxx and others | write `FQB`
      .3BYTE .TRIPLE | ASxxxx | there is no such directive; write `FCB` and then `FDB`
      DS DS.B DEFS BLKB RES .RES .RMB .SPACE | ASxxxx and others | write `RMB`
      DS.W BLKW .BLKW | ASxxxx and others | write `RMD`
      DS.L .BLKL .BLK4 | ASxxxx and others | write `RMQ`
      .BLK3 | ASxxxx | write `RMB 3*n`
      RZB | RMA and asm6809 | write `ZMB`
      DCB DCB.B | Motorola | write `FILL`, with the value first and then the count
      ASC ASCII DEFM .FCC | ASxxxx and others | write `FCC`
      ASCIZ ASCIIZ .ASCIIZ .STRING | ASxxxx and others | write `FCN`
      FCV FCI | asm6809 | there is no such directive; give the screen codes to `FCB`
      EVEN .EVEN | ASxxxx and others | write `ALIGN 2`
      .ODD | ASxxxx | there is no such directive; write `FILL 0,1-(*&1)`
      .BNDRY | ASxxxx | write `ALIGN`
      .EQU .LCLEQU | ASxxxx | write `name: EQU 5`
      .GBLEQU | ASxxxx | write `name: EQU 5` and `EXPORT name`
      DEFL | Z80 assemblers | write `SET`
      REG | Motorola and TSC | there are no names for register lists; write `name: EQU $16` and `PSHS #name`
      .DEFINE .UNDEFINE | ASxxxx | there are no names for text; use `EQU` for a number, or a `MACRO`
      PUT | asm6809 | write `ORG` for the place of the bytes, and then `PHASE` for the address at which they run
      .RADIX RADIX | ASxxxx and others | there is no such directive; numbers are decimal unless they are marked, as in `$FF`
      XDEF GLOBAL PUBLIC .GLOBAL | Motorola, TSC and others | write `EXPORT`, and give `--obj`
      XREF EXT EXTRN | Motorola, TSC and others | write `IMPORT`, and give `--obj`
      DEFINE ENDDEF | TSC | name each symbol in an `EXPORT`
      .LOCAL LOCAL | ASxxxx and others | remove it; a name is private unless it is exported, and one that ends in @ is local to a macro's call
      PSECT | RMA | write `SECTION code` and give `--obj`, or write `MOD` and `EMOD` and give `--format=os9`
      VSECT | RMA | write `SECTION bss` for `RMB` lines, or `SECTION data` for values, and give `--obj`
      CSECT | RMA | write `ORG 0` before the `RMB` lines, or with `--obj` write `SECTION _constant`
      ESECT ENDSEC | RMA and others | write `ENDSECT`
      PSCT TEXT CODE | Motorola, TSC and asm6809 | write `SECTION code` and give `--obj`, or use `ORG`
      DSCT DATA | Motorola, TSC and asm6809 | write `SECTION data` and give `--obj`, or use `ORG`
      BSCT BSS RAM AUTO | Motorola, TSC and asm6809 | write `SECTION bss` and give `--obj`, or use `ORG`
      ASCT ABS | Motorola and TSC | remove it; without `--obj` all addresses are absolute
      CSCT COMM COMMON ENDCOM | Motorola and TSC | there are no common blocks; reserve the space in one file, and `EXPORT` it
      COND | EDTASM | write `IFNE`
      IFN | TSC | write `IFEQ`
      .IFF .IFT .IFTF | ASxxxx | there is no such directive; use `ELSE`
      ELSIF ELSEIF ELIF .ELSEIF | asm6809 and others | write `ELSE`, and on the next line an `IF` with its own `ENDC`
      IFB IFNB .IFB .IFNB | ASxxxx and others | in a macro, test \\# for the number of arguments, or \\L1 for the length of the first
      .IFIDN .IFDIF IFIDN IFDIF | ASxxxx and others | write `IFSTR`
      FAIL ERR | Motorola, RMA and TSC | write `ERROR`
      .ASSUME | ASxxxx | write `ASSERT`, with the condition that must be true
      RPT REPT ENDR DUP ENDD REPEAT .REPT .ENDR | TSC, RMA and ASxxxx | there is no repeat directive; use `FILL` for bytes, or a `MACRO` that calls itself under an `IF`
      IRP IRPC .IRP .IRPC WHILE ENDW | ASxxxx and others | there are no loops; use a `MACRO` that calls itself under an `IF`
      .MACRO | ASxxxx | write the name as the label of `MACRO`; the arguments have no names, and are \\1, \\2 and so on
      MEND ENDMACRO | other assemblers | write `ENDM`
      MEXIT .MEXIT | Motorola and ASxxxx | write `EXITM`, and give `--pragma=asm09`
      .NARG | ASxxxx | in a macro, \\# is the number of arguments
      INCBIN .INCBIN BINARY | ASxxxx and others | write `INCLUDEBIN`
      TITLE STTL SUBTTL SBTTL .TITLE .SBTTL | EDTASM, TSC and ASxxxx | remove it, or write `TTL`, which is ignored
      NAME IDNT INFO | Motorola and TSC | remove it, or write `NAM`, which is ignored
      LIST .LIST | ASxxxx and others | write `PRAGMA list`
      NOLIST NLIST .NLIST | ASxxxx and others | write `PRAGMA nolist`
      LLEN PLEN NOPAGE EJECT | Motorola and others | remove it; listings have no pages
      MON | Motorola | write `END`
      SYS | TSC | there is no such directive; write `SWI3`, and the call's number and arguments as data
      CPU PROCESSOR .CPU | other assemblers | write `PRAGMA 6809` or `PRAGMA 6309`

      !> | Motorola | it shifts right: write `>>`
      !< | Motorola | it shifts left: write `<<`
      !. | Motorola | it is a bitwise and: write `&`
      !X | Motorola | it is an exclusive or: write `^`
      !L | Motorola | nothing rotates here: for 16 bits by 3, write `(n<<3|n>>13)&$FFFF`
      !R | Motorola | nothing rotates here: for 16 bits by 3, write `(n>>3|n<<13)&$FFFF`
      .AND. | EDTASM | write `&`
      .OR. | EDTASM | write `|`
      .XOR. | EDTASM | write `^`
      .NOT. | EDTASM | write `~`
      .DIV. | EDTASM | write `/`
      .MOD. | EDTASM | write `%`
      .EQU. .EQ. | EDTASM and others | write `==`
      .NEQ. .NE. | EDTASM and others | write `<>`
      .LT. .GT. .LE. .GE. | other assemblers | write `<`, `>`, `<=` or `>=`
      .SHL. .SHR. | other assemblers | write `<<` or `>>`
      =< => | other assemblers | write `<=` or `>=`
      HIGH( HI( | other assemblers | the high byte of n is `n/256`
      LOW( LO( | other assemblers | the low byte of n is `n&255`

      + - ++ -- :+ :- | other assemblers | here the anonymous label is `!`, and `BRA <` goes to the one above, `BRA >` to the one below
      1F 1B | asm6809 | there are no numbered labels; a local label ends in @, as in `skip@: BRA skip@`, and an empty line ends its scope
      name:: | ASxxxx | write one colon, and `EXPORT name` if other files need it
      .name :name | other assemblers | here a local label ends in @, as in `loop@: BRA loop@`, and an empty line ends its scope
      \\@ \\.A | RMA and EDTASM | here a name that ends in @, as in `loop@: BRA loop@`, is local to each call of a macro
      == =: | ASxxxx | write `name: EQU 5`, and `EXPORT name` if other files need it
      $ | Intel's assemblers | the address of the line is `*`
      0H1F H'1F $1FH | ASxxxx and others | write `$1F`
      0D10 10D 10T | ASxxxx and EDTASM | write `10`
      0O17 0Q17 | ASxxxx | write `@17`
      #>name #<name | ASxxxx and others | the high byte of n is `n/256`, and its low byte is `n&255`
      NARG | Motorola | in a macro, \\# is the number of arguments
      X+ X++ | TSC | an indexed operand starts with a comma, as in `LDA ,X+`
      5,HELLO | Motorola | a string has a delimiter at each end, and no count: write `FCC "HELLO"`
      """;

  private final List<Row> rows = new ArrayList<>();

  private void read() {
    int part = 0;
    for (String line : Text.split(ROWS.trim(), "\n")) {
      List<String> cells = Text.split(line, " | ");
      if (line.isEmpty()) {
        part++;
      } else {
        List<String> spellings = Text.split(cells.get(0), " ");
        rows.add(new Row(Part.values()[part], spellings, cells.get(1), cells.get(2)));
      }
    }
  }

  List<Row> rows() {
    if (rows.isEmpty()) {
      read();
    }
    return rows;
  }

  /** The row of an instruction or directive in any case, or null. */
  @Nullable Row word(String word) {
    String upper = Text.upper(word);
    for (Row row : rows()) {
      boolean isWord = row.part() == Part.INSTRUCTIONS || row.part() == Part.DIRECTIVES;
      if (isWord && row.spellings().contains(upper)) {
        return row;
      }
    }
    return null;
  }

  /** The advice on a form of label, number or string, given its key and the source's spelling. */
  String form(String key, String spelling) {
    for (Row row : rows()) {
      if (row.part() == Part.FORMS && row.spellings().get(0).equals(key)) {
        return row.help(spelling);
      }
    }
    throw new IllegalArgumentException(key);
  }
}
