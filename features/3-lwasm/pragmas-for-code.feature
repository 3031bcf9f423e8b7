@manual-3.10
Feature: Pragmas that change instructions

  Rule: index0tonone drops an index offset that works out as 0

    Scenario Outline: It is on by default
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                    | result         |
        | zero: equ 0 / lda zero,x                                  | A6 84          |
        | lda 0,x / lda [0,x]                                       | A6 00 A6 98 00 |
        | pragma noindex0tonone / zero: equ 0 / lda zero,x / lda ,x | A6 00 A6 84    |

    @erratum
    Scenario Outline: Only the single character 0 keeps its offset, and not with W
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                          | result            |
        | lda 00,x / lda $0,x / lda (0),x | A6 84 A6 84 A6 84 |
        | lda 0,w                         | A6 8F             |

  Rule: pcaspcr reads PC as PCR

    Scenario Outline: An offset becomes a target
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                       | result   |
        | lda 5,pc                                     | A6 8C 05 |
        | pragma pcaspcr / lda 5,pc                    | A6 8C 02 |
        | pragma pcaspcr / pragma nopcaspcr / lda 5,pc | A6 8C 05 |

  Rule: autobranchlength lets the assembler choose the size of a branch

    Scenario Outline: The distance decides, unless < or > does
      When I assemble `<source>` with --pragma=autobranchlength
      Then the result is <result>

      Examples:
        | source                                        | result           |
        | to: nop / lbra to                             | 12 20 FD         |
        | to: rmb 126 / beq to                          | 00*126 27 80     |
        | to: rmb 127 / beq to                          | 00*127 1027 FF7D |
        | to: nop / bra >to                             | 12 16 FFFC       |
        | lbeq <to / to: nop                            | 27 00 12         |
        | ^! nop / lbra <                               | 12 20 FD         |
        | pragma noautobranchlength / to: nop / lbra to | 12 16 FFFC       |

    @erratum
    Scenario Outline: A forward branch is long, unless noforwardrefmax is on too
      When I assemble `<source>` with --pragma=autobranchlength
      Then the result is <result>

      Examples:
        | source                                              | result              |
        | beq to / to: nop                                    | 1027 0000 12        |
        | pragma noforwardrefmax / beq to / rmb 127 / to: nop | 27 7F 00*127 12     |
        | pragma noforwardrefmax / beq to / rmb 128 / to: nop | 1027 0080 00*128 12 |
        | pragma noforwardrefmax / p: beq q / bne p / q: nop  | 27 02 26 FC 12      |

    Scenario: A branch to an import is long
      When I assemble `import ext / section code / bsr ext` with --obj --pragma=autobranchlength
      Then section code has the contents `17 0000`

  @since-2013
  Rule: Under qrts, the target ?RTS means a return

    Scenario Outline: A branch to an RTS above, or else around a new one
      When I assemble `<source>` with --pragma=qrts
      Then the result is <result>

      Examples:
        | source                   | result              |
        | rts / beq ?rts           | 39 27 FD            |
        | rts / lbeq ?RTS          | 39 27 FD            |
        | beq ?rts                 | 26 01 39            |
        | beq ?rts / bcs ?rts      | 26 01 39 25 FD      |
        | fcb $39 / beq ?rts       | 39 26 01 39         |
        | rts / zmb 126 / beq ?rts | 39 00*126 1027 FF7D |
        | rts / zmb 128 / beq ?rts | 39 00*128 26 01 39  |
        | bsr ?rts                 | 8C 01 39            |
        | lbeq ?rts                | 1027 FFFD           |
        | pragma noqrts / beq ?rts | an error on line 2  |

    Scenario Outline: With autobranchlength, a prefix chooses the form when no RTS is found
      When I assemble `<source>` with --pragma=qrts,autobranchlength
      Then the result is <result>

      Examples:
        | source            | result      |
        | lbeq <?rts        | 26 01 39    |
        | beq >?rts         | 1027 FFFD   |
        | lbeq ?rts / fcb * | 26 01 39 02 |
        | rts / beq >?rts   | 39 27 FD    |

  @since-2013
  Rule: operandsizewarning warns where a shorter operand would do

    Scenario Outline: These warn
      When I assemble `to: nop / <line>` with --pragma=operandsizewarning
      Then there is a warning on line 2

      Examples:
        | line         |
        | lbra to      |
        | lda >5,x     |
        | lda [>5,x]   |
        | leax >to,pcr |
        | jmp >to      |
        | jsr >to      |

    Scenario Outline: These do not
      When I assemble `to: nop / <line>` with --pragma=operandsizewarning
      Then there are no warnings

      Examples:
        | line                                  |
        | lbra $1000                            |
        | jmp $1000                             |
        | lda >5                                |
        | lda <5,x                              |
        | lda 5,w                               |
        | pragma nooperandsizewarning / lbra to |

  @since-2013
  Rule: nooutput assembles lines but makes space in place of their bytes

    Scenario: A raw file has zeros there
      When I assemble `fcb 1 / pragma nooutput / p: fcb 2,3 / pragma output / fcb p`
      Then the result is 01 00 00 01

    Scenario: A DECB file has a gap
      When I assemble `fcb 1 / pragma nooutput / fcb 2,3 / pragma output / fcb 4` with --decb
      Then the result is 00 0001 0000 01 00 0001 0003 04 FF 0000 0000

    Scenario: An object file keeps the relocation, at the start of the line
      When I assemble `import ext / section code / pragma nooutput / ldx #ext` with --obj
      Then section code has the contents `00 00 00`
      And section code has the relocations `ext @0000`

  @since-2013
  Rule: testmode checks each line against a note in its comment

    Scenario Outline: A note gives the bytes, or the number of an error
      When I assemble `<source>` with --pragma=testmode
      Then the result is <result>

      Examples:
        | source                            | result   |
        | lda #1 ;.8601                     | 86 01    |
        | fcb 1,$ab;.01ab comment           | 01 AB    |
        | nop / bogus ;.E:32 / rts          | 12 39    |
        | warning note ;.e:1003 / nop       | 12       |
        | lda #1 ;.8602                     | an error |
        | lda #1 ;.86                       | an error |
        | lda #1 ;.860                      | an error |
        | lda #1 ;.E:6                      | an error |
        | bogus ;.E:6                       | an error |
        | bogus ;.X:32                      | an error |
        | pragma notestmode / lda #1 ;.FFFF | 86 01    |

  @since-2013
  Rule: From a plain address above 129, the search for ?RTS ends at an address that is not plain

    Scenario Outline: An address is plain if it was so when read, or at a conditional since
      When I assemble `<source>` with --pragma=qrts
      Then the result is <result>

      Examples:
        | source                                                | result      |
        | org go / rts / go: equ $4000 / beq ?rts               | 39 26 01 39 |
        | org go / go: equ $4000 / rts / beq ?rts               | 39 27 FD    |
        | org go / rts / go: equ $4000 / if 1 / endc / beq ?rts | 39 27 FD    |
        | org go / rts / if 1 / endc / go: equ $4000 / beq ?rts | 39 26 01 39 |
        | org go / rts / go: equ 100 / beq ?rts                 | 39 27 FD    |
        | org go / rts / beq ?rts / go: equ $4000               | 39 27 FD    |
