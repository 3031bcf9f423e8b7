@extension @since-2013
Feature: Running programs
  lwrun runs a program on a bare CPU with 64K of RAM, and a console at $FF00.

  Rule: A run starts at the entry, and ends at SYNC or a return

    Scenario Outline: The exit status
      Given the file p.asm with the source `<source>`
      When I run `lwrun p.asm`
      Then the exit status is <status>

      Examples:
        | source                                                          | status |
        | org $1000 / ldb #42 / sync                                      | 42     |
        | org $1000 / ldb #1 / sync / go: ldb #2 / sync / end go          | 2      |
        | org $2000 / ldb #1 / sync / org $1000 / ldb #2 / sync           | 2      |
        | org $1000 / pshs cc,dp / tfr s,d / subd #$FDFE-7 / addb ,s+ / addb ,s+ / sync | 7 |
        | org $FDFE / bra go / fdb $1234 / go: ldb $FE00 / sync / end $FDFE | 18 |

    Scenario Outline: A return gives 0, even if the program has bytes where S starts
      Given the file p.asm with the source `<source>`
      When I run `lwrun p.asm`
      Then the command succeeds

      Examples:
        | source                                         |
        | org $1000 / ldb #42 / rts                      |
        | org $FDFE / bra go / fdb $1234 / go: puls pc   |

    Scenario Outline: Another entry
      Given the file p.asm with the source `org $1000 / ldb #1 / sync / other: ldb #2 / sync`
      When I run `lwrun <option> p.asm`
      Then the exit status is 2

      Examples:
        | option        |
        | --entry=other |
        | -e 1003       |

  Rule: The content of a file shows its format

    Scenario Outline: What lwasm writes
      Given the file p.asm with the source `org $1000 / sync / go: ldb #9 / sync / end go`
      When I run `lwasm --format=<format> -o p.out p.asm`
      And I run `lwrun p.out`
      Then the exit status is 9

      Examples:
        | format |
        | decb   |
        | dragon |
        | srec   |
        | ihex   |

    Scenario: Raw bytes need an address
      Given the file p.bin with the bytes 1F50 1F89 13
      When I run `lwrun --load=2A00 p.bin`
      Then the exit status is 42

    Scenario: Position-independent code can be loaded higher up
      Given the file p.asm with the source `org $100 / tfr pc,d / tfr a,b / sync`
      When I run `lwrun --offset=2000 p.asm`
      Then the exit status is 33

    Scenario Outline: A source takes lwasm's options
      Given the file inc/n.inc with the source `n: equ 2`
      And the file p.asm with the source `include "n.inc" / ldb #n + more / sync`
      When I run `lwrun <options> p.asm`
      Then the exit status is 7

      Examples:
        | options                                                                 |
        | -I inc -D more=5 -p newsource -Wall                                     |
        | --includedir=inc --define=more=5 --pragma=newsource --error-format=gcc |

    Scenario Outline: A damaged file gets an error with its line or offset
      Given the file p with the bytes <bytes>
      When I run `lwrun p`
      Then the exit status is 1
      And standard error contains `<message>`

      Examples:
        | bytes                                  | message                                      |
        | "S104100013D8" 0A "S104100113D8" 0A    | line 2 is damaged: its checksum should be $D7 |
        | "S104100013D8" 0D0A 0D0A "S1041001" 0A | line 3 is damaged: its length calls for 10   |
        | "S104100013D8" 0A "S5030002FA" 0A      | it counts 2 records, not 1                   |
        | ":0110000013DC" 0A ":01100G0013DC" 0A  | line 2 is damaged: this is not a hexadecimal |
        | ":02FFFF001313DA" 0A                   | it reaches past $FFFF                        |
        | 00 0002 1000 13                        | offset 6: it ends inside a block of 2 bytes  |
        | 00 0001 1000 13                        | offset 6: it ends before the header          |
        | 00 0001 1000 13 07 0000 1000           | offset 6: a block starts with $07            |
        | 55 02 1000 0001 1000 AB 13             | offset 8: the header does not end with $AA   |
        | 86 01 13                               | --load=HEX                                   |
        | "LWOBJ16" 00 00                        | lwlink makes a program of it                 |
        | FF 0000 0000                           | has no bytes to run                          |

  Rule: $FF00 is the console

    Scenario Outline: It echoes standard input, and reads 0 at its end
      Given the standard input with the source `^ab«0D»c`
      And the file p.asm with the source `go: lda $FF00 / beq done / sta $FF00 / bra go / done: rts`
      When I run `lwrun <option> p.asm`
      Then standard output holds <bytes>

      Examples:
        | option   | bytes          |
        |          | "ab" 0A "c" 0A |
        | --binary | "ab" 0D "c" 0A |

  Rule: A fault ends the run with status 1, and says where

    Scenario Outline: Faults
      Given the file p.asm with the source `org $1000 / <source>`
      When I run `lwrun <options> p.asm`
      Then the exit status is 1
      And standard error contains `<message>`
      And standard error contains ` S=F`

      Examples:
        | source                  | options         | message                                         |
        | nop / fcb $15           |                 | illegal instruction $15 at $1001 (p.asm:3)      |
        | nop / fcb $15           | --cpu=6309      | the vector at $FFF0                             |
        | fcb $A6,$92             |                 | illegal instruction $A6 $92                     |
        | ldw #1                  |                 | run it with --cpu=6309                          |
        | lda e,x                 |                 | LDA with E, F or W                              |
        | divd #0                 | --cpu=6309      | division by zero at $1000                       |
        | swi2                    |                 | SWI2 at $1000 (p.asm:2) has no handler          |
        | go: jmp $3000           |                 | ran into $3000                                  |
        | nop                     |                 | ran into $1001                                  |
        | puls x / pshs x,y / rts |                 | returned with S at $FE00, not $FE02             |
        | cwai #$EF               |                 | waits for an interrupt that never comes         |
        | go: bra go              | --max-cycles=99 | passed the limit of 99 cycles at $1000 (go, p.asm:2) |

    Scenario: The limit itself is allowed
      Given the file p.asm with the source `nop / rts`
      When I run `lwrun --max-cycles=7 --cycles p.asm`
      Then standard error reads `7 cycles, 2 instructions`

    Scenario: Code that the program has written can run
      Given the file p.asm with the source `org $1000 / ldd #$C605 / std $3000 / lda #$13 / sta $3002 / jmp $3000`
      When I run `lwrun p.asm`
      Then the exit status is 5

    Scenario: A 6309 takes an illegal instruction to its handler
      Given the file p.asm with the source `org $1000 / fcb $15 / trap: bitmd #$40 / beq *+4 / ldb #3 / sync / org $FFF0 / fdb trap`
      When I run `lwrun --cpu=6309 p.asm`
      Then the exit status is 3

  Rule: IRQ can be periodic

    Scenario: A handler counts the ticks in 4,500 cycles of work
      Given the file p.asm with the source `org $1000 / ldx #550 / go: leax -1,x / bne go / ldb n / sync / tick: inc n / rti / n: fcb 0 / org $FFF8 / fdb tick`
      When I run `lwrun --irq=1000 p.asm`
      Then the exit status is 4

    Scenario: CWAI waits for the next tick
      Given the file p.asm with the source `org $1000 / orcc #$10 / cwai #$EF / sync / tick: sync / org $FFF8 / fdb tick`
      When I run `lwrun --irq=1000 --cycles p.asm`
      Then standard error reads `1000 cycles, 2 instructions`

  Rule: A run can be traced and profiled

    Background:
      Given the file p.asm with the source `org $1000 / go: bsr sub / rts / sub: lda #$80 / rts`

    Scenario: The trace has the registers after each instruction
      When I run `lwrun --trace=t.txt p.asm`
      Then the file t.txt has the lines:
        """
        1000  8D01        bsr     sub               A=00 B=00 X=0000 Y=0000 U=0000 S=FDFE DP=00 CC=........ cycles=7  p.asm:2
        1003  8680        lda     #$80              A=80 B=00 X=0000 Y=0000 U=0000 S=FDFE DP=00 CC=....N... cycles=9  p.asm:4
        """

    Scenario: The trace goes to standard error by default
      When I run `lwrun --trace p.asm`
      Then standard error contains `1005  39          rts`

    Scenario: The profile has cycles by routine and line
      When I run `lwrun --profile=p.out p.asm`
      Then the file p.out has the lines `summary: 19 4`
      And the file p.out has the lines `fn=go / 0x1000 2 7 1 / cfi=p.asm / cfn=sub / calls=1 0x1003 4 / 0x1000 2 7 2 / 0x1002 3 5 1`
      And the file p.out has the lines `fn=sub / 0x1003 4 2 1 / 0x1005 5 5 1`

    Scenario Outline: Neither may replace the program
      When I run `lwrun <option> p.asm`
      Then the command fails
      And the file p.asm is unchanged

      Examples:
        | option          |
        | --trace=p.asm   |
        | --profile=p.asm |

  Rule: It describes itself

    Scenario Outline: Help and the version
      When I run `lwrun <option>`
      Then standard output contains `<text>`

      Examples:
        | option    | text         |
        | --help    | --max-cycles |
        | -?        | --max-cycles |
        | --usage   | Usage: lwrun |
        | --version | Lightwork    |
        | -V        | Lightwork    |
