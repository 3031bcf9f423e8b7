@manual-3.2
Feature: Addressing modes

  Rule: A # marks an immediate operand

    Scenario Outline: Wide values keep their low bits, and some instructions have no such form
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                 | result             |
        | lda #255 / lda #-128   | 86 FF 86 80        |
        | ldd #$12345            | CC 2345            |
        | ldq #-1                | CD FFFFFFFF        |
        | sta #1                 | an error on line 1 |
        | ldmd 1                 | an error on line 1 |
        | lda                    | an error on line 1 |
        | v: equ $1234 / lda #<v | an error on line 2 |

    @erratum
    Scenario Outline: An 8-bit value must lie in -128 to 255
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source              | result             |
        | lda #256            | an error on line 1 |
        | lda #-129           | an error on line 1 |
        | lda #$FF80          | an error on line 1 |
        | lda #v / v: equ 300 | an error on line 1 |

  Rule: An address is direct if it lies in the direct page; < and > force the size

    Scenario Outline: Direct and extended
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source             | result             |
        | lda $FF / lda $100 | 96 FF B6 0100      |
        | lda >5             | B6 0005            |
        | lda <$1234         | 96 34              |
        | lda -1             | B6 FFFF            |
        | lda $10000         | an error on line 1 |
        | lda $10000+0       | 96 00              |

  Rule: A star before the address also forces direct addressing

    Scenario Outline: The prefix
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                    | result |
        | lda *5                    | 96 05  |
        | far: equ $1234 / lda *far | 96 34  |

    @erratum
    Scenario Outline: It is a prefix only before a letter, a digit or one of _ . ? @ * + -
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                  | result             |
        | org $1000 / jmp *-1     | 0E FF              |
        | org $1000 / lda **+1    | 96 01              |
        | org $1000 / lda *       | B6 1000            |
        | org $1000 / lda *&$FF00 | B6 1000            |
        | org $1000 / lda *+2,pcr | A6 8C FF           |
        | lda *$10                | an error on line 1 |
        | lda *(5)                | an error on line 1 |

  Rule: An indexed operand becomes a postbyte and up to two offset bytes

    Scenario Outline: The forms, plain and indirect
      When I assemble `lda <operand> / lda [<operand>]`
      Then the result is A6 <plain> A6 <indirect>

      Examples:
        | operand | plain   | indirect |
        | ,x      | 84      | 94       |
        | ,y      | A4      | B4       |
        | ,u      | C4      | D4       |
        | ,s      | E4      | F4       |
        | ,x++    | 81      | 91       |
        | ,--y    | A3      | B3       |
        | a,x     | 86      | 96       |
        | b,u     | C5      | D5       |
        | d,s     | EB      | FB       |
        | 15,x    | 0F      | 98 0F    |
        | -16,y   | 30      | B8 F0    |
        | 16,x    | 88 10   | 98 10    |
        | -128,x  | 88 80   | 98 80    |
        | 128,x   | 89 0080 | 99 0080  |
        | -129,x  | 89 FF7F | 99 FF7F  |
        | $FFFF,x | 89 FFFF | 99 FFFF  |
        | 5,pc    | 8C 05   | 9C 05    |
        | 300,pc  | 8D 012C | 9D 012C  |
        | e,x     | 87      | 97       |
        | f,x     | 8A      | 9A       |
        | w,x     | 8E      | 9E       |
        | ,w      | 8F      | 90       |
        | 5,w     | AF 0005 | B0 0005  |
        | ,w++    | CF      | D0       |
        | ,--w    | EF      | F0       |

    Scenario Outline: Forms that are only plain or only indirect
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                 | result                |
        | lda ,x+ / lda ,-s      | A6 80 A6 E2           |
        | lda [,x+]              | an error on line 1    |
        | lda [,-x]              | an error on line 1    |
        | lda [$1234] / lda [>5] | A6 9F 1234 A6 9F 0005 |
        | lda [<5]               | an error on line 1    |
        | leax 5]                | 30 9F 0005            |

    Scenario Outline: Other combinations are errors
      When I assemble `<instruction>`
      Then the result is an error on line 1

      Examples:
        | instruction |
        | lda ,pc     |
        | lda ,w+     |
        | lda ,-w     |
        | lda a,w     |
        | lda a,pcr   |
        | lda ,-x+    |
        | lda 5,x+    |
        | lda ,xy     |
        | lda 5,z     |
        | lda [5,x    |
        | lda <,x     |
        | lda <[5,x]  |
        | leax 5      |

    Scenario Outline: A lone accumulator name before the comma is the register, even if it is a symbol too
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                           | result      |
        | a: equ 5 / lda a,x               | A6 86       |
        | a: equ 5 / lda (a),x / lda a+0,x | A6 05 A6 05 |
        | a: equ 5 / lda a                 | 96 05       |

  Rule: A prefix forces the size of an offset

    Scenario Outline: 8 and 16 bits
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source     | result     |
        | lda <0,x   | A6 88 00   |
        | lda >0,x   | A6 89 0000 |
        | lda [<5,x] | A6 98 05   |
        | lda >5,pc  | A6 8D 0005 |

    @erratum
    Scenario Outline: Two less-than signs force 5 bits, and a forced offset must fit
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                | result             |
        | lda <<0,x             | A6 00              |
        | lda <<v,y / v: equ -1 | A6 3F              |
        | lda <<$FFF0,x         | A6 10              |
        | lda <<16,x            | an error on line 1 |
        | lda <128,x            | an error on line 1 |
        | lda [<<1,x]           | an error on line 1 |
        | lda <<1,pc            | an error on line 1 |
        | lda <<1,w             | an error on line 1 |
        | lda <1,w              | an error on line 1 |

  Rule: With PCR the operand is a target, and the offset counts from the next instruction

    Scenario Outline: Distances do not wrap at 64K
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                        | result             |
        | back: nop / leax back,pcr     | 12 30 8C FC        |
        | back: rmb 125 / leax back,pcr | 00*125 30 8C 80    |
        | back: rmb 126 / leax back,pcr | 00*126 30 8D FF7E  |
        | back: nop / lda [back,pcr]    | 12 A6 9C FC        |
        | lda <ahead,pcr / ahead: nop   | A6 8C 00 12        |
        | lda $FFF0,pcr                 | A6 8D FFEC         |
        | lda <$FFF0,pcr                | an error on line 1 |

  Rule: The mnemonic fixes the size of a branch

    Scenario Outline: A short branch reaches -128 to 127
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                     | result             |
        | bra to / rmb 127 / to: nop | 20 7F 00*127 12    |
        | bra to / rmb 128 / to: nop | an error on line 1 |
        | to: rmb 126 / bra to       | 00*126 20 80       |
        | to: rmb 127 / bra to       | an error on line 2 |
        | to: lbeq to                | 1027 FFFC          |
        | to: bra #to                | 20 FE              |
        | to: nop / bra <to          | an error on line 2 |

  Rule: A register list is the OR of its registers' bits

    Scenario Outline: Lists
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                  | result             |
        | pshs cc,a,b,dp,x,y,u,pc | 34 FF              |
        | pulu s,d                | 37 46              |
        | puls x,a,x              | 35 12              |
        | pshs a, b               | 34 02              |
        | pshs #$81               | 34 81              |
        | pshs s                  | an error on line 1 |
        | pulu u                  | an error on line 1 |
        | pshs w                  | an error on line 1 |
        | pshs                    | an error on line 1 |

  Rule: A pair of registers is two 4-bit codes, whatever their sizes

    Scenario Outline: Pairs
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                       | result             |
        | tfr d,x / tfr y,u / tfr s,pc | 1F 01 1F 23 1F 45  |
        | exg a,b / exg cc,dp          | 1E 89 1E AB        |
        | tfr w,v / tfr 0,e / tfr f,a  | 1F 67 1F CE 1F F8  |
        | tfr a,x                      | 1F 81              |
        | tfr z,a                      | an error on line 1 |
        | tfr x,pcr                    | an error on line 1 |

    Scenario Outline: Block moves take fewer registers
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source    | result             |
        | tfm d+,s+ | 1138 04            |
        | tfm x+,y- | an error on line 1 |
        | tfm x,y   | an error on line 1 |
        | tfm a+,x+ | an error on line 1 |
        | copy a,0  | 1138 8C            |
        | copy pc,x | an error on line 1 |

    @since-2013
    Scenario Outline: In three places, a blank after the last comma counts as a register
      When I assemble `<source>` with <mode>
      Then the result is <result>

      Examples:
        | mode   | source     | result             |
        | --6809 | tfr a,  b  | 1F 86              |
        | --6309 | copy x,  y | 1138 15            |
        | --6809 | lda 5,  x  | A6 AF 0005         |
        | --6309 | lda 5,  x  | an error on line 1 |

  @since-2013
  Rule: ANDCC, ORCC and CWAI take flag letters

    Scenario Outline: ORCC sets the flags named, and the other two clear them
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source        | result             |
        | orcc if       | 1A 50              |
        | orcc i,f      | 1A 50              |
        | orcc cvznihfe | 1A FF              |
        | andcc c       | 1C FE              |
        | cwai IF       | 3C AF              |
        | orcc 5        | an error on line 1 |

  Rule: A mask comes before its memory operand, with a comma or a semicolon

    Scenario Outline: The mask is not range checked
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source       | result             |
        | aim 1;$10    | 02 01 10           |
        | aim #1,5,x   | 62 01 05           |
        | aim #1;,x    | 62 01 84           |
        | oim #$1FF,>5 | 71 FF 0005         |
        | aim #1,#2    | an error on line 1 |

  Rule: A bit instruction needs bit numbers from 0 to 7 and an address in the direct page

    Scenario Outline: The postbyte is the register times 64, the first bit times 8, and the second bit
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                      | result             |
        | band cc,0,7,$10             | 1130 07 10         |
        | stbt b,7,0,<$10             | 1137 B8 10         |
        | setdp $12 / bor a,1,2,$1234 | 1132 4A 34         |
        | band a,8,0,$10              | an error on line 1 |
        | band x,1,2,$10              | an error on line 1 |
        | band a,1,2,<$1234           | an error on line 1 |
        | band a,1,2,>$10             | an error on line 1 |
