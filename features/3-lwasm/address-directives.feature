@manual-3.6.2
Feature: Addresses and symbol values

  Rule: ORG sets the address, starting with that of its own line

    Scenario Outline: Addresses start at 0 and do not wrap
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                     | result             |
        | fdb *                      | 0000               |
        | here: org $1234 / fdb here | 1234               |
        | org $10 / org *+2 / fcb *  | 12                 |
        | org $FFFE / fqb 0 / fqb *  | 00000000 00010002  |
        | org                        | an error on line 1 |

    @erratum
    Scenario: The operand may refer forward
      When I assemble `org base / here: fdb here / base: equ $4000`
      Then the result is 4000

    @erratum
    Scenario: In a section it is accepted, and makes the labels after it plain numbers
      When I assemble `section code / nop / org $100 / here: fdb here` with --obj
      Then section code has the contents `12 0100`
      And section code has the relocations `none`

  @since-2013
  Rule: REORG goes back to the start of the line before the last ORG

    Scenario Outline: There is no stack of addresses
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                        | result             |
        | org $10 / fcb 1,2 / ^* note / org $20 / fcb 3 / reorg / fcb * | 01 02 03 12        |
        | org $10 / fcb 1,2 / org $20 / fcb 3 / reorg / fcb *           | 01 02 03 10        |
        | org $10 / org $20 / reorg / nop / reorg / fcb *               | 12 10              |
        | nop / reorg                                                   | an error on line 2 |
        | org $10 / reorg                                               | an error on line 2 |

  Rule: EQU and = define a symbol once

    Scenario Outline: Defining
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source              | result             |
        | n: equ 2+3 / fcb n  | 05                 |
        | ^n = 5 / fcb n      | 05                 |
        | n: equ 1 / n: equ 1 | an error on line 2 |
        | n: equ 1 / n: set 2 | an error on line 2 |
        | n: set 1 / n: equ 2 | an error on line 2 |
        | equ 1               | an error on line 1 |
        | n: equ              | an error on line 1 |

    Scenario Outline: A name that is missing from the value is looked up where the symbol is used
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                       | result             |
        | p: equ q+1 / q: equ r+1 / fcb p / r: equ 1   | 03                 |
        | unused: equ nowhere                          | empty              |
        | p: equ nowhere / nop / fcb p                 | an error on line 3 |
        | p: equ 1/z / z: equ 0 / fcb p                | an error on line 3 |
        | size: equ q@-p@ / ^ / p@: nop / q@: fcb size | 12 01              |
        | nop / p: equ *+q / nop / fcb p / q: equ 4    | 12 12 05           |

  Rule: SET makes a new version of a symbol each time

    Scenario Outline: A use gets the version that is current
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                     | result             |
        | n: set 1 / fcb n / n: set n+1 / fcb n                      | 01 02              |
        | alias: equ n / n: set 1 / fcb alias / n: set 2 / fcb alias | 01 02              |
        | set 1                                                      | an error on line 1 |

    @erratum
    Scenario: A use above the first SET gets the version at the next numeric conditional, or else the last
      When I assemble:
        """
                fcb  p,q
        p       set  1
        p       set  2
                if   1
                endc
        p       set  9
        q       set  3
        q       set  4
        """
      Then the result is 02 04

  Rule: SETDP tells the assembler which page is direct

    Scenario Outline: The low byte counts, and must be known at once
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                            | result             |
        | setdp $20 / lda $2010 / lda $10   | 96 10 B6 0010      |
        | setdp $FF / lda -1                | 96 FF              |
        | setdp $2000 / lda $2010 / lda $10 | B6 2010 96 10      |
        | setdp $20 / org $3000 / lda $2010 | 96 10              |
        | setdp page / page: equ 1          | an error on line 1 |
        | setdp                             | an error on line 1 |

    @erratum
    Scenario: In an object file it is an error
      When I assemble `setdp 0` with --obj
      Then the result is an error on line 1

  Rule: ALIGN pads up to a multiple

    Scenario Outline: The padding is zeros unless a value is given
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                       | result             |
        | nop / align 4 / fcb *        | 12 00 00 00 04     |
        | nop / align 3,$112 / fcb *   | 12 12 12 03        |
        | fdb 1 / align 2 / fcb *      | 0001 02            |
        | nop / pad: align 2 / fcb pad | 12 00 01           |
        | nop / align 2,v / v: equ 7   | 12 07              |
        | align 0                      | an error on line 1 |
        | align                        | an error on line 1 |
        | align 2,                     | an error on line 1 |

    @erratum
    Scenario: The boundary may refer forward
      When I assemble `nop / align n / fcb * / n: equ 4`
      Then the result is 12 00 00 00 04

  @since-2013
  Rule: PHASE assembles code that is stored at one address and runs at another

    Scenario: Labels follow the phase, and the bytes stay in place
      When I assemble with --decb:
        """
                org   $1000
                phase $8000
        run     jmp   run
                dephase
        after   fdb   after
        """
      Then the result is 00 0005 1000 7E 8000 1003 FF 0000 0000

    Scenario Outline: Which address counts
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                      | result         |
        | nop / phase $80 / fcb *,.                   | 12 80 01       |
        | phase $80 / bra $80 / leax $80,pcr          | 20 FE 30 8C FB |
        | nop / phase $80 / align 2 / fcb *           | 12 00 81       |
        | phase $80 / ^! nop / fcb <                  | 12 00          |
        | phase $80 / nop / org $40 / fcb *,.         | 12 81 40       |
        | phase to / p: fcb p / dephase / to: equ $80 | 80             |

    Scenario Outline: Phases do not nest
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source            | result             |
        | phase 1 / phase 2 | an error on line 2 |
        | dephase           | an error on line 1 |
        | phase             | an error on line 1 |

  @since-2013
  Rule: A later SET symbol gives an ORG or PHASE its first value

    Scenario Outline: Later values do not move the addresses
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                      | result |
        | org s / s: set 3 / a: fcb a,* / s: set 9                    | 03 03  |
        | org s / s: set 3 / s: set 9 / a: fcb a,s                    | 03 09  |
        | fcb s / org s / s: set 3 / a: fcb a / s: set 9              | 09 03  |
        | org e / e: equ s+1 / s: set 3 / a: fcb a / s: set 9 / fcb e | 04 0A  |
        | phase s / s: set 3 / a: fcb a,* / s: set 9                  | 03 03  |

    Scenario: Nor the data counter of a module
      When I assemble `mod 0,0,0,0 / org s / s: set 3 / v: rmb 1 / s: set 9 / fcb v,. / emod` with --format=os9
      Then the result is 87CD 0000 0000 00 00 B5 03 04 .. .. ..
