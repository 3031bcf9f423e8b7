@manual-2.1
Feature: Raw binaries
  A raw file is the program's bytes and nothing else. It records no addresses.

  Rule: Bytes follow each other in source order, wherever ORG puts them

    Scenario Outline: ORG changes labels but writes nothing
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                           | result |
        | org $8000 / here: fdb here       | 8000   |
        | fcb 1 / org $100 / fcb 2         | 01 02  |
        | org $100 / fcb 1 / org 0 / fcb 2 | 01 02  |
        | org $100                         | empty  |

  Rule: Reserved space is written as zeros

    Scenario Outline: Space before, between and after the bytes
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                | result         |
        | rmb 3 / fcb 1 / rmb 1                 | 00 00 00 01 00 |
        | rmb 2                                 | 00 00          |
        | fcb 1 / org 0 / rmb 2 / org 1 / fcb 2 | 01 00 00 02    |

  @erratum
  Rule: Space is dropped up to the last ORG before the first byte
    This lets a ROM declare its variables first.

    Scenario Outline: Variables ahead of the code
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                            | result   |
        | org 0 / rmb 4 / org $8000 / fcb 1 | 01       |
        | rmb 4 / org $8000 / rmb 2 / fcb 1 | 00 00 01 |
        | rmb 4 / org $8000 / rmb 2         | 00 00    |

  Rule: The linker writes raw files too

    Scenario: Two objects, back to back
      Given the object a.o from `section code / fcb 1,2`
      And the object b.o from `section code / fcb 3`
      When I run `lwlink --raw -o out.bin a.o b.o`
      Then the result is 01 02 03
