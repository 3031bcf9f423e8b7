@since-2013
Feature: Memory images: rawrel, abs and dragon

  Rule: In rawrel, a byte's place in the file is its address

    Scenario Outline: Gaps are zeros, and a later byte replaces an earlier one
      When I assemble `<source>` with --format=rawrel
      Then the result is <result>

      Examples:
        | source                        | result         |
        | org 3 / fcb 1                 | 00 00 00 01    |
        | fcb 1 / rmb 2 / fcb 2 / rmb 5 | 01 00 00 02    |
        | fcb 1,2,3 / org 1 / fcb 9     | 01 09 03       |
        | org $FFFF / fcb 1,2           | 00*65535 01 02 |
        | rmb 5                         | empty          |

  Rule: An abs file starts at the lowest address that has a byte

    Scenario Outline: The image
      When I assemble `<source>` with --abs
      Then the result is <result>

      Examples:
        | source                                  | result      |
        | org $1000 / fcb 1 / org $1003 / fcb 2   | 01 00 00 02 |
        | org $1003 / fcb 2 / org $1000 / fcb 1   | 01 00 00 02 |
        | org $1000 / rmb 2 / fcb 1 / rmb 2       | 01          |
        | org $1000 / fcb 1,2 / org $1000 / fcb 3 | 03 02       |
        | rmb 5                                   | empty       |

    Scenario: If the last byte lies just below the first, the first run lands at the start of the image
      When I assemble `org $1002 / fcb 3,4,5 / org $1000 / fcb 1,2` with --abs
      Then the result is 01 02 05

  Rule: A Dragon file is that image behind 55 02, the load address, the length, the entry address and AA

    Scenario Outline: The header
      When I assemble `<source>` with --dragon
      Then the result is <result>

      Examples:
        | source                             | result                           |
        | org $3000 / nop / go: rts / end go | 55 02 3000 0002 3001 AA 12 39    |
        | org $3000 / fcb 1 / rmb 1 / fcb 2  | 55 02 3000 0003 0000 AA 01 00 02 |
        | rmb 1                              | 55 02 0000 0000 0000 AA          |
