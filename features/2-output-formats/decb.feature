@manual-2.2
Feature: DECB binaries
  The format that LOADM reads in Disk Extended Color BASIC: blocks of bytes, each with its load
  address, and then a trailer with the entry address.

  Rule: A block is 00, its length, its address and its bytes; the trailer is FF 00 00 and the entry address

    Scenario: Two blocks and an entry address
      When I assemble with --decb:
        """
                org  $2000
        start   fcb  1,2
                rmb  2
                fcb  3
                end  start
        """
      Then the result is:
        """
        00 0002 2000 01 02
        00 0001 2004 03
        FF 0000 2000
        """

    Scenario Outline: The entry address is 0 unless END gives one
      When I assemble `<source>` with --decb
      Then the result is <result>

      Examples:
        | source                | result                       |
        | org $1000 / nop       | 00 0001 1000 12 FF 0000 0000 |
        | org $1000 / nop / end | 00 0001 1000 12 FF 0000 0000 |
        | end $1234             | FF 0000 1234                 |
        | rmb 5                 | FF 0000 0000                 |

  Rule: A new block starts only where a byte does not follow on from the one before

    Scenario Outline: Blocks are neither sorted nor merged
      When I assemble `<source>` with --decb
      Then the result is <result>

      Examples:
        | source                           | result                                       |
        | fcb 1 / rmb 0 / fcb 2            | 00 0002 0000 01 02 FF 0000 0000              |
        | fcb 1 / org $500 / org 1 / fcb 2 | 00 0002 0000 01 02 FF 0000 0000              |
        | org 1 / fcb 2 / org 0 / fcb 1    | 00 0001 0001 02 00 0001 0000 01 FF 0000 0000 |
        | fcb 1 / org 0 / fcb 2            | 00 0001 0000 01 00 0001 0000 02 FF 0000 0000 |

  Rule: Addresses run on past $FFFF, and the fields keep their low 16 bits

    Scenario Outline: At the top of memory
      When I assemble `<source>` with --decb
      Then the result is <result>

      Examples:
        | source                            | result                                       |
        | org $FFFF / fcb 1,2               | 00 0002 FFFF 01 02 FF 0000 0000              |
        | org $FFFF / fcb 1 / org 0 / fcb 2 | 00 0001 FFFF 01 00 0001 0000 02 FF 0000 0000 |
        | fill 7,65536                      | 00 0000 0000 07*65536 FF 0000 0000           |
