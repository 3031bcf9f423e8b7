@manual-3.6.4
Feature: OS-9 directives

  Rule: OS9 is SWI2 and a call number

    Scenario Outline: The number keeps its low byte
      When I assemble `<source>` with --format=os9
      Then the result is <result>

      Examples:
        | source                | result             |
        | os9 $8A               | 10 3F 8A           |
        | os9 n+1 / n: equ $105 | 10 3F 06           |
        | os9                   | an error on line 1 |

    Scenario: It is an error in a format for another system
      When I assemble `os9 6` with --decb
      Then the result is an error on line 1

    @erratum
    Scenario: It works in object files too
      When I assemble `import call / section code / os9 call` with --obj
      Then section code has the contents `10 3F 00`
      And section code has the relocations `byte call @0002`

  Rule: MOD writes the module header, with a check byte over the first eight

    Scenario Outline: Six operands
      When I assemble `<source>` with --format=os9
      Then the result is <result>

      Examples:
        | source                              | result                            |
        | mod $1234,$5678,$11,$81,$9ABC,$DEF0 | 87CD 1234 5678 11 81 2D 9ABC DEF0 |
        | mod 1,2,3                           | an error on line 1                |
        | mod 1,2,3,4,5                       | an error on line 1                |
        | mod 1,2,3,4,5,6,7                   | an error on line 1                |
        | mod 1,2,3,4 / mod 1,2,3,4           | an error on line 2                |

    @erratum
    Scenario: Four operands make the short header
      When I assemble `mod $1234,$5678,$11,$81` with --format=os9
      Then the result is 87CD 1234 5678 11 81 2D

  Rule: EMOD writes the 24-bit CRC of the module

    Scenario: The smallest named module
      When I assemble with --format=os9:
        """
                mod  eom,name,$11,$81
        name    fcs  "A"
                emod
        eom     equ  *
        """
      Then the result is 87CD 000D 0009 11 81 21 C1 AB4343

    Scenario: Each module of a file has its own CRC
      When I assemble `mod 13,9,$11,$81 / fcs "A" / emod / mod 13,9,$11,$81 / fcs "A" / emod` with --format=os9
      Then the result is 87CD 000D 0009 11 81 21 C1 AB4343 87CD 000D 0009 11 81 21 C1 AB4343

    Scenario: It needs an open module
      When I assemble `emod` with --format=os9
      Then the result is an error on line 1

    Scenario: Code addresses with no bytes are not written, and count as zeros
      When I assemble `mod 0,0,0,0 / pragma nooutput / nop / pragma output / emod` with --format=os9
      Then the result is 87CD 0000 0000 00 00 B5 E9CB8E

  @erratum
  Rule: MOD and EMOD work in every format, where the CRC covers memory from address 0

    Scenario Outline: The two need not pair up
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                            | result                            |
        | fcc "123456789" / emod            | "123456789" 200FA5                |
        | mod 13,9,$11,$81 / fcs "A" / emod | 87CD 000D 0009 11 81 21 C1 AB4343 |
        | fcb 1 / rmb 1 / emod              | 01 00 BEBDE0                      |
        | emod                              | C6BEED                            |

    Scenario: ORG can patch a module before its CRC is taken
      When I assemble `mod 13,9,$11,$81 / fcb 0 / org 9 / fcs "A" / emod` with --format=rawrel
      Then the result is 87CD 000D 0009 11 81 21 C1 AB4343

    Scenario: In a section, a header byte that is left to the linker counts as FF in the check
      When I assemble `import t / section code / mod 0,0,t,0` with --obj
      Then section code has the contents `87CD 0000 0000 00 00 4A`
      And section code has the relocations `byte t @0006`
