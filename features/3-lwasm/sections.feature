@manual-3.9
Feature: Sections

  Rule: SECTION opens a section and ends the one before; a section that is opened again goes on

    Scenario Outline: The directives and their aliases
      When I assemble `<open> code / fcb 1 / <open> data / fcb 2 / <close> / <open> code / here: fcb 3` with --obj
      Then section code has the contents `01 03`
      And section data has the contents `02`
      And section code has the symbols `here=0001`

      Examples:
        | open    | close      |
        | section | endsection |
        | sect    | endsect    |
        | .area   | endsection |

    Scenario Outline: A name runs to a comma or a blank, and its case matters
      When I assemble `<source>` with --obj
      Then the sections are `<names>`

      Examples:
        | source                      | names     |
        | section code / section CODE | CODE code |
        | .area one (REL,CON)         | one       |
        | section a;b                 | a;b       |

    Scenario Outline: Faulty lines
      When I assemble `<source>` with --obj
      Then the result is <result>

      Examples:
        | source            | result             |
        | section           | an error on line 1 |
        | endsection        | an error on line 1 |
        | section code,fast | an error on line 1 |

  Rule: Bytes need a section; definitions and reservations do not

    Scenario Outline: Outside sections
      When I assemble `<source>` with --obj
      Then the result is <result>

      Examples:
        | source                            | result             |
        | nop                               | an error on line 1 |
        | section code / endsection / fcb 1 | an error on line 3 |

    Scenario: Addresses there are plain numbers
      When I assemble `org $10 / port: rmb 1 / next: rmb 1 / section code / fcb next` with --obj
      Then section code has the contents `11`
      And section code has the relocations `none`

  Rule: A section's name and flags make it bss or constant

    Scenario Outline: The name counts first, in any case
      When I assemble `section <name><flags>` with --obj
      Then section <name> has the flags `<result>`

      Examples:
        | name       | flags     | result       |
        | code       |           | none         |
        | vars       | ,bss      | bss          |
        | vars       | ,BSS      | bss          |
        | bss        |           | bss          |
        | .BSS       |           | bss          |
        | bss        | ,!bss     | none         |
        | defs       | ,constant | constant     |
        | _constant  |           | constant     |
        | _Constants |           | constant     |
        | bss        | ,constant | bss constant |

    @erratum
    Scenario: !constant sets the flag instead of clearing it
      When I assemble `section defs,!constant` with --obj
      Then section defs has the flags `constant`

    @erratum
    Scenario: Flags on a section that exists already are ignored with a warning
      When I assemble `section code / section code,bss` with --obj
      Then section code has the flags `none`
      And there is a warning on line 2

  Rule: A bss section has a size and no bytes; a constant section has neither

    Scenario: Reservations are zeros only in an ordinary section
      When I assemble `section bss / rmb 3 / section data / rmb 2` with --obj
      Then section bss has the size `0003`
      And section bss has the contents `empty`
      And section data has the contents `00 00`

    Scenario: A constant section counts from 0 each time, in plain numbers
      When I assemble `section _constant / rmb 2 / p: rmb 1 / section _constant / q: rmb 1 / section code / fcb p,q` with --obj
      Then section _constant has the size `0000`
      And section code has the contents `02 00`
      And section code has the relocations `none`

    @erratum
    Scenario: Code and data in them are accepted, and dropped
      When I assemble `section bss / fcb 1,2 / section _constant / nop / p: nop` with --obj
      Then section bss has the size `0002`
      And section bss has the contents `empty`
      And section _constant has the symbols `p=0001`

    @erratum
    Scenario: A constant section may define a symbol that is not constant, which is left out
      When I assemble `import ext / section _constant / p: equ ext+1 / q: equ 2` with --obj
      Then section _constant has the symbols `q=0002`

    Scenario: Their relocations are kept, except those of FILL and ALIGN
      When I assemble `import ext / section bss / fdb ext / fill ext,2` with --obj
      Then section bss has the size `0004`
      And section bss has the relocations `ext @0000`

  Rule: Within a section, distances are numbers and addresses are not

    Scenario Outline: Padding to an offset
      When I assemble `section code / first: nop / <line> / rts` with --obj
      Then section code has the contents `<bytes>`

      Examples:
        | line            | bytes          |
        | align 4         | 12 00 00 00 39 |
        | fill $FF,4-*    | 12 FF FF FF 39 |
        | zmb 4-(*-first) | 12 00 00 00 39 |
        | bra first       | 12 20 FD 39    |
        | leax first,pcr  | 12 30 8C FC 39 |

    Scenario Outline: An address cannot be a count or a condition
      When I assemble `<source>` with --obj
      Then the result is <result>

      Examples:
        | source                               | result             |
        | section code / rmb 16-* / endsection | an error           |
        | section code / p: nop / if p / endc  | an error on line 3 |

    Scenario: An ALIGN that can never be sized is empty if nothing follows it
      When I assemble `section code / leax far,pcr / far: align 8 / endsection` with --obj --pragma=noforwardrefmax
      Then section code has the contents `30 8C 00`

    Scenario: The fields of an instance are addresses, and its size is a number
      When I assemble `pt: struct / px: rmb 1 / py: rmb 1 / endstruct / section code / v: pt / fdb v.py,sizeof{v}` with --obj
      Then section code has the contents `0000 0000 0002`
      And section code has the relocations `1 #code + @0002`

    Scenario: PHASE changes labels, but not the offsets of relocations
      When I assemble `import ext / section code / nop / phase $8000 / p: fdb p,ext` with --obj
      Then section code has the contents `12 8000 0000`
      And section code has the relocations `ext @0003`

  Rule: A symbol belongs to the section that is open at the start of its line

    Scenario: A label on SECTION is the new section's first address, and one on ENDSECTION is 0
      When I assemble `section one / nop / p: section two / fdb p / q: endsection` with --obj
      Then section one has the symbols `none`
      And section two has the symbols `q=0000`
      And section two has the relocations `#two @0000`

  Rule: An operand that the linker completes is zeros and a relocation

    Scenario Outline: It takes the largest form
      When I assemble `import ext / section code / <line>` with --obj
      Then section code has the contents `<bytes>`
      And section code has the relocations `<relocations>`

      Examples:
        | line         | bytes      | relocations                          |
        | lda ext      | B6 0000    | ext @0001                            |
        | lda #ext     | 86 00      | byte ext @0001                       |
        | ldx #ext     | 8E 0000    | ext @0001                            |
        | lda [ext]    | A6 9F 0000 | ext @0002                            |
        | lda ext,x    | A6 89 0000 | ext @0002                            |
        | lbsr ext     | 17 0000    | -3 ext -1 #code * + + @0001          |
        | leax ext,pcr | 30 8D 0000 | -4 ext -1 #code * + + @0002          |
        | lbra $100    | 16 0000    | 253 -1 #code * + @0001               |
        | fcb ext      | 00         | byte ext @0000                       |
        | fdb ext      | 0000       | ext @0000                            |
        | fdbs ext     | 00 00      | byte ext 256 / @0001, byte ext @0000 |
        | fill ext,2   | 00 00      | byte ext @0001, byte ext @0000       |
        | lda $10      | B6 0010    | none                                 |
        | lda <$10     | 96 10      | none                                 |

    @erratum
    Scenario Outline: An 8-bit form can be forced
      When I assemble `import ext / section code / <line>` with --obj
      Then section code has the contents `<bytes>`
      And section code has the relocations `<relocations>`

      Examples:
        | line         | bytes    | relocations                      |
        | lda <ext     | 96 00    | byte ext @0001                   |
        | lda *ext     | 96 00    | byte ext @0001                   |
        | lda <ext,x   | A6 88 00 | byte ext @0002                   |
        | lda <ext,pcr | A6 8C 00 | byte -3 ext -1 #code * + + @0002 |

    Scenario Outline: Some fields cannot be left to the linker
      When I assemble `import ext / section code / <line>` with --obj
      Then the result is an error on line 3

      Examples:
        | line             |
        | bra ext          |
        | lda <<ext,x      |
        | aim #ext,$10     |
        | band a,ext,1,$10 |

  @since-2013
  Rule: An ORG may name an import

    Scenario Outline: Labels after it are the import plus an offset
      When I assemble `import base / org base+1 / one: rmb 2 / two: rmb 1 / <more> / section code / fdb <value>` with --obj
      Then section code has the relocations `<relocations>`
      And section code has the contents `<bytes>`

      Examples:
        | more                                          | value   | bytes | relocations    |
        | ^                                             | two     | 0000  | 3 base + @0000 |
        | ^                                             | two-one | 0002  | none           |
        | x: equ .-base                                 | x       | 0004  | none           |
        | x: equ *                                      | x       | 0000  | 4 base + @0000 |
        | org two+4 / x: rmb 1                          | x       | 0000  | 7 base + @0000 |
        | org 0 / reorg / x: rmb 1                      | x       | 0000  | 3 base + @0000 |
        | phase 9 / x: rmb 1 / dephase                  | x       | 0009  | none           |
        | p: struct / a: rmb 1 / b: rmb 1 / ends / x: p | x.b     | 0000  | 5 base + @0000 |

    Scenario Outline: An operand that keeps the import takes the long form
      When I assemble `org base / one: rmb 2 / two: rmb 1 / section code / <line>` with --obj --pragma=undefextern,noforwardrefmax
      Then section code has the contents `<bytes>`

      Examples:
        | line          | bytes      |
        | lda two       | B6 0000    |
        | lda <two      | 96 00      |
        | lda two,x     | A6 89 0000 |
        | lda two-one,x | A6 02      |
        | lbra two      | 16 0000    |

    Scenario: The bytes of a section follow on, and branches among them are numbers
      When I assemble `import base / section code / go: nop / org base / moved: lda #1 / bra moved / endsection` with --obj
      Then section code has the contents `12 86 01 20 FC`
      And section code has the symbols `go=0000`

    Scenario: Such a label is neither a symbol nor an export
      When I assemble `section _constant / org base / one: rmb 2 / size: equ .-one / endsection` with --obj --pragma=undefextern,export
      Then section _constant has the symbols `size=0002`
      And section _constant has the exports `size=0002`

    Scenario: Reports show it as incomplete, at FFFF
      When I assemble `import base / org base / one: rmb 2 / section code` with --obj --list=out.lst --symbol-dump=out.sym
      Then the file out.lst contains `FFFF                  (         main.asm):00003`
      And the file out.sym reads `one EQU 0 ; <<incomplete>>`

    Scenario: Under condundefzero, a name that is still to be imported is 0 in a condition
      When I assemble `org base / rmb 3 / f: rmb 1 / section code / ifeq f-3 / nop / endc` with --obj --pragma=undefextern,condundefzero
      Then section code has the contents `12`

    Scenario: Other formats import nothing
      When I assemble `org base / nop` with --pragma=undefextern
      Then the result is an error
