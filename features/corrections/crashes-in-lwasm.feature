@correction
Feature: Input on which the lwasm of lwtools crashes, hangs or reads stray memory

  @manual-3.1
  Rule: A -D name has $, @ or ?
    Row: a `-D` name with

    Scenario Outline: With a dollar sign it is global, and the other two are refused
      When I assemble `fcb <name>` with --format=os9 '-D<name>=6'
      Then the result is <result>

      Examples:
        | name   | result   |
        | F$Exit | 06       |
        | a@     | an error |
        | a?     | an error |

  @since-2013
  Rule: An input name starts with "include:"
    Row: `include:main.asm` as an input

    Scenario: It is refused like any other prefix
      Given the file main.asm with the source `nop`
      When I run `lwasm include:main.asm`
      Then the exit status is 1

  @since-2013
  Rule: Standard input is named twice
    Row: `- -`

    Scenario: The second time it is empty
      Given the standard input with the source `nop`
      When I run `lwasm --raw -o out.bin - -`
      Then the result is 12

  @manual-3.6.5
  Rule: A file includes itself without end
    Row: a file that includes

    Scenario: It is an error on the directive
      When I assemble `include main.asm`
      Then the command fails
      And standard error contains `) : ERROR :`

  @manual-3.7
  Rule: An expansion calls itself without end
    Row: a macro or `INCLUDESTR`

    Scenario Outline: It is an error with a location
      When I assemble `<source>`
      Then the command fails
      And standard error contains `) : ERROR :`

      Examples:
        | source                                               |
        | m: macro / m / endm / m                              |
        | setstr s=" includestr \"\%(s)\"" / includestr "%(s)" |
        | pragma shadow / nop: macro / nop / endm / nop        |
        | pragma shadow / endm: macro / endm / endm            |

  @manual-3.8
  Rule: A structure has a field of its own type
    Row: a structure with a

    Scenario: It is an error on the field
      When I assemble `s: struct / f: s / endstruct`
      Then the result is an error on line 2

  @manual-3.6.2
  Rule: A symbol depends on itself
    Row: `a equ a`, `a set a`

    Scenario Outline: It is an error only where it is used
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                              | result               |
        | a: equ a / nop                      | 12                   |
        | a: equ a / fcb a                    | an error on line 2   |
        | a: set a / fcb a                    | an error on line 2   |
        | a: equ b / b: equ a / fcb a / fcb b | errors on lines 3, 4 |

  @manual-3.6.2
  Rule: An ORG depends on an address that it sets
    Row: `org e` / `e nop`

    Scenario: It is an error on the ORG
      When I assemble `org e / e: nop`
      Then the result is an error on line 1

  @manual-3.5
  Rule: The lowest number is divided by -1
    Row: `fqb $80000000/-1`, also with

    Scenario: The quotient wraps, and the remainder is 0
      When I assemble `fqb $80000000/-1,$80000000\-1,$80000000%-1`
      Then the result is 80000000 80000000 00000000

  @manual-3.6.1
  Rule: FCS has an empty string, or IFSTR an unknown operator
    Row: `fcs ""`; `ifstr xx,a,b`

    Scenario Outline: Each is an error
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source       | result             |
        | fcs ""       | an error on line 1 |
        | ifstr xx,a,b | an error on line 1 |

  @manual-3.3
  Rule: An operand breaks off at the very end of the line
    Row: at the very end

    Scenario Outline: Each is an error
      When I assemble `<source>` with --pragma=cescapes
      Then the result is <result>

      Examples:
        | source   | result             |
        | fdb x{y  | an error on line 1 |
        | tfr a    | an error on line 1 |
        | copy x   | an error on line 1 |
        | tfm      | an error on line 1 |
        | tfm x+   | an error on line 1 |
        | tfm x+,  | an error on line 1 |
        | band     | an error on line 1 |
        | band a,1 | an error on line 1 |
        | fcc "\x  | an error on line 1 |
        | fcc "\x4 | an error on line 1 |

  @since-2013
  Rule: Under m80ext, the only END is in an included file
    Row: `m80ext`, an `END` in

    Scenario: Assembly goes on to the end of the input
      Given the file a.inc with the source `fcb 1 / end`
      When I assemble `include a.inc / fcb 2` with --pragma=m80ext
      Then the result is 01 02

  @since-2013
  Rule: Under testmode, a note has more bytes than its line
    Row: under `testmode`, a note

    Scenario: The note fails, and the output is still written
      When I assemble `rmb 1 ;.00 / nop` with --pragma=testmode
      Then the exit status is 1
      And the file out.bin holds 00 12

  @since-2013
  Rule: Under testmode, a note has a colon but no error number
    Row: under `testmode`, `;.E:` with

    Scenario Outline: It is malformed, which ends the run
      When I assemble `lda #1 <note>` with --pragma=testmode
      Then the exit status is 1
      And the file out.bin does not exist

      Examples:
        | note           |
        | ;.E:           |
        | ;.8601 note: x |

  @since-2013
  Rule: Under testmode, an error is expected of an instruction
    Row: under `testmode`, an expected

    Scenario: The note passes
      When I assemble `lda #300 ;.E:6` with --pragma=testmode
      Then the command succeeds

  @manual-3.1
  Rule: A listed line has an address but no built-in operation
    Row: a listing with a

    Scenario: A blank follows the address, never a dot
      When I assemble `s: struct / rmb 1 / endstruct / mod 0,0,0,0 / ^alone / v: s` with --format=os9 --list
      Then standard output has the lines:
        """
        0009                  (         main.asm):00005         alone
        0009                  (         main.asm):00006         v: s
        """

  @since-2013
  Rule: A Dragon file is made from a source with no lines
    Row: `--dragon` with a source

    Scenario: The address and the length are 0
      When I run `lwasm --dragon -o out.bin`
      Then the result is 55 02 0000 0000 0000 AA

  @since-2013
  Rule: A FLEX file has a run of more than 64K
    Row: `--format=flex` with a run

    Scenario: The records go on as usual
      When I assemble `fill 1,70000` with --format=flex
      Then the result is 02 0000 C0 01*192 ... 02 1100 70 01*112 16 0000

  @manual-3.6.2
  Rule: An address is negative
    Row: `org -1` for the

    Scenario Outline: Its low 16 bits count
      When I assemble `org -1 / fcb 7` with --format=<format>
      Then the result is <result>

      Examples:
        | format | result                       |
        | decb   | 00 0001 FFFF 07 FF 0000 0000 |
        | rawrel | 00*65535 07                  |
        | abs    | 07                           |
        | dragon | 55 02 FFFF 0001 0000 AA 07   |

  @since-2013
  Rule: In lwmod, a reference lies outside its section or inside bss
    Row: `lwmod` with `ORG` in

    Scenario Outline: It is an error on the line of the reference
      When I assemble `<source>` with --format=lwmod
      Then the result is <result>

      Examples:
        | source                                                    | result             |
        | section bss / v: rmb 1 / section main / org $4000 / fdb v | an error on line 5 |
        | section bss / v: fdb v                                    | an error on line 2 |
