@correction
Feature: Valid input that lwtools refuses

  @since-2013
  Rule: lwasm takes the shortcuts for FLEX that its help offers
    Row: `--flex` or `-F` for

    Scenario Outline: They select the format
      When I assemble `rts` with <option>
      Then the result is 02 0000 01 39 16 0000

      Examples:
        | option |
        | --flex |
        | -F     |

  @manual-3.3
  Rule: A comment may follow a directive that has no operand
    Row: in the default source

    Scenario Outline: ENDM, REORG, DEPHASE, IFP1 and IFP2
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                   | result |
        | m: macro / nop / endm ; done / m         | 12     |
        | if 0 / m: macro / endm done / endc / nop | 12     |
        | org 1 / org 2 / reorg back / fcb *       | 01     |
        | phase 9 / dephase ; done / fcb *         | 00     |
        | ifp1 text / nop / endc                   | 12     |
        | ifp2 ; text / nop / endc                 | 12     |

  @manual-3.6.5
  Rule: A semicolon after END starts a comment
    Row: `end ; done` in

    Scenario Outline: The entry address is 0
      When I assemble `org 1 / nop / end ; done` with --decb --pragma=<format>
      Then the result is 00 0001 0001 12 FF 0000 0000

      Examples:
        | format    |
        | oldsource |
        | newsource |

  @manual-3.6.5
  Rule: The operand of an END that does not use it is ignored
    Row: an operand on an

    Scenario: Under m80ext, in an included file
      Given the file a.inc with the source `go: nop / end go`
      When I assemble `org 1 / include a.inc / end` with --decb --pragma=m80ext
      Then the result is 00 0001 0001 12 FF 0000 0000

    Scenario: Under newsource, in a format with no entry address
      When I assemble `go: nop / end go` with --pragma=newsource
      Then the result is 12

  @since-2013
  Rule: Under newsource, text that is not read is no error
    Row: under `newsource`: the text

    Scenario Outline: Messages, skipped operands, and names that are not reached
      When I assemble `<source>` with --pragma=newsource
      Then the result is <result>

      Examples:
        | source                                                     | result |
        | warning hello there / msg "again" / nop                    | 12     |
        | if 0 / if 1 / endc / m: macro noexpand / endm / endc / nop | 12     |
        | p: equ 1 / ifdef p\|q / nop / endc                         | 12     |
        | ifpragma 6309\|6809 / nop / endc                           | 12     |

  @manual-3.6.3
  Rule: A condition in a skipped macro definition need not make sense
    Row: `ifeq \1` or `ifne unknown`

    Scenario: It does nothing
      When I assemble `if 0 / m: macro / ifeq \1 / endc / ifne unknown / endc / endm / endc / nop`
      Then the result is 12

  @manual-3.3
  Rule: A line number alone is a blank line
    Row: a line number with

    Scenario Outline: So it starts a scope
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                  | result             |
        | ^100  nop / ^110        | 12                 |
        | x@: nop / ^110 / fcb x@ | an error on line 3 |

  @extension @manual-3.3
  Rule: A Ctrl-Z at the end of a file is ignored
    Row: Ctrl-Z (`$1A`) at the

    Scenario Outline: After the last line of a source, or as padding
      Given the file main.asm with the bytes " nop" <ending>
      When I run `lwasm --raw -o out.bin main.asm`
      Then the result is 12

      Examples:
        | ending       |
        | 1A           |
        | 1A 0D 0A     |
        | 0D 0A 1A     |
        | 0D 1A 0D     |
        | 0D 0A 1A*100 |

    Scenario: In a link script
      Given the object a.o from `section code / rts`
      And the file link.lnk with the bytes "section code" 0D 0A 1A
      When I run `lwlink --raw -o out.bin -s link.lnk a.o`
      Then the result is 39

  @manual-4.3
  Rule: White space at the end of an entry or define line is ignored
    Row: white space at the

    Scenario Outline: The names are found
      Given the object a.o from `import s_code,l_code / section code / fdb s_code,l_code / go: rts / export go`
      And the file link.lnk with the lines `define basesympat s_%s<end> / define lensympat l_%s<end> / section code load 100 / entry <entry><end>`
      When I run `lwlink -o out.bin -s link.lnk a.o`
      Then the result is 00 0005 0100 0100 0005 39 FF 0000 0104

      Examples:
        | entry | end        |
        | go    | «20»       |
        | 104   | «09 20 09» |

  @since-2013
  Rule: lwobjdump answers --help and --version
    Row: `lwobjdump --help` or `--version`

    Scenario Outline: As the other tools do
      When I run `lwobjdump <option>`
      Then standard output contains `<text>`

      Examples:
        | option    | text                        |
        | --help    | Usage: lwobjdump            |
        | --version | lwobjdump from lwtools 4.25 |

    Scenario Outline: Other words are files
      Given the object a.o from `section code / rts`
      When I run `lwasm --obj -o<word> a.asm`
      And I run `lwobjdump <word>`
      Then standard output contains `SECTION code`

      Examples:
        | word     |
        | -V       |
        | --       |
        | --usage  |
        | --help=x |

  @since-2013
  Rule: There are three more comparisons
    Row: `a<=b`, `a>=b`, `a!=b`, which

    Scenario: At most, at least, and not equal
      When I assemble `fcb 1<=2,2<=2,3<=2,2>=1,1>=2,1!=1,1+1!=3`
      Then the result is 01 01 00 01 00 00 01

  @manual-3.5
  Rule: A number that ends in H is hexadecimal, even if it starts with 0B
    Row: `0BH`, `0B800H`

    Scenario: It is not taken for binary
      When I assemble `fdb 0BH,0b800h`
      Then the result is 000B B800

  @manual-3.9
  Rule: A section takes a list of flags
    Row: a list of section

    Scenario: Each applies
      When I assemble `section two,bss,constant` with --obj
      Then section two has the flags `bss constant`

  @since-2013
  Rule: The length of an INCLUDEBIN may be unknown when the offset is known
    Row: `includebin f,2,LEN` or `includebin f,2,1+1`

    Scenario Outline: The length is used
      Given the file data.bin with the bytes 00 01 02 03 04
      When I assemble `includebin data.bin,2,<length> / len: equ 2`
      Then the result is 02 03

      Examples:
        | length |
        | len    |
        | 1+1    |

  @since-2013
  Rule: The offset of an INCLUDEBIN may be empty
    Row: `includebin f,,2`

    Scenario: It is 0
      Given the file data.bin with the bytes 07 08 09
      When I assemble `includebin data.bin,,2 / fcb *`
      Then the result is 07 08 02

  @manual-3.8
  Rule: A stray ENDSTRUCT only draws a warning
    Row: a stray `ENDSTRUCT` or

    Scenario: The lines after it are assembled
      When I assemble `nop / ends / fcb *`
      Then the result is 12 01
      And there is a warning on line 2

  @manual-3.8
  Rule: An instance of a structure of size -1 moves the address back
    Row: an instance of a

    Scenario: As for any negative size
      When I assemble `s: struct / rmb -1 / endstruct / org 5 / v: s / fcb *` with --decb
      Then the result is 00 0001 0004 04 FF 0000 0000

  @manual-3.6.2
  Rule: A chain of forward EQUs may be of any length
    Row: a forward `EQU` chain

    Scenario: Each of 2048 symbols is the next one plus 1
      When I assemble:
        """
        chain   macro
                if   \4
                chain \1,\3,\3l,\4-1
                chain \3,\2,\3r,\4-1
                else
        \1      equ  \2+1
                endc
                endm
                fdb  first
                chain first,last,m,11
        last    equ  0
        """
      Then the result is 0800

  @manual-6
  Rule: Relocation term 05 is the address of the section
    Row: relocation term 05

    Scenario: The linker fills it in
      Given the file main.o with the bytes "LWOBJ16" 00 "code" 00 00 00 00 05 00 0000 00 0002 AAAA 00
      When I run `lwlink -o out.bin main.o`
      Then the result is 00 0002 2000 2000 FF 0000 2000

  @manual-5.1
  Rule: With --merge, a file shorter than an archive's mark is an ordinary member
    Row: `lwar -am x.a empty-file`

    Scenario: An empty file
      Given the file none with the bytes empty
      When I run `lwar -am x.a none`
      Then the file x.a holds "LWAR1V" "none" 00 00000000 00

  @since-2013
  Rule: An ORG to an import runs to the end of the source
    Row: an `ORG` to an

    Scenario: Its labels can be used
      When I assemble `import base / section code / fdb two / endsection / org base / rmb 2 / two: rmb 1` with --obj
      Then section code has the relocations `2 base + @0000`

  @since-2013
  Rule: A missing name drops out once later symbols are known
    Row: a missing name that

    Scenario Outline: The operand has its value
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                     | result |
        | fdb on*handler / on: equ 0 | 0000   |
        | fdb x-gone / x: equ gone+1 | 0001   |
