@correction @since-2013
Feature: Byte order marks

  Rule: A UTF-8 mark at the start of a source is skipped
    Row: a source file that

    Scenario Outline: Before a comment or a label
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                     | result  |
        | ^«EF BB BF»; hello / nop   | 12      |
        | ^«EF BB BF»go nop / fdb go | 12 0000 |

    Scenario: In an included file too, but not in a binary one
      Given the file a.inc with the source `^«EF BB BF»* x`
      When I assemble `include a.inc / includebin a.inc`
      Then the result is EF BB BF "* x" 0A

  Rule: A source in UTF-16 is read as the same text in UTF-8
    Row: a source file in

    Scenario Outline: The line is: fcc /é/
      Given the file main.asm with the bytes <bytes>
      When I run `lwasm --raw -o out.bin main.asm`
      Then the result is C3 A9

      Examples:
        | bytes                                        |
        | FFFE 2000 6600 6300 6300 2000 2F00 E900 2F00 |
        | FEFF 0020 0066 0063 0063 0020 002F 00E9 002F |
        | 2000 6600 6300 6300 2000 2F00 E900 2F00      |
        | 0020 0066 0063 0063 0020 002F 00E9 002F      |

    Scenario Outline: A pair of surrogates is one character, and a lone one is U+FFFD
      Given the file main.asm with the bytes FEFF 0020 0066 0063 0063 0020 002F <units> 002F
      When I run `lwasm --raw -o out.bin main.asm`
      Then the result is <bytes>

      Examples:
        | units     | bytes       |
        | D83D DE00 | F0 9F 98 80 |
        | D83D      | EF BF BD    |

  Rule: A link script may have either mark
    Row: a link script with

    Scenario Outline: The script is: entry 5
      Given the object a.o from `section code / rts`
      And the file link.lnk with the bytes <bytes>
      When I run `lwlink -o out.bin -s link.lnk a.o`
      Then the result is FF 0000 0005

      Examples:
        | bytes                                   |
        | EFBBBF "entry 5"                        |
        | FFFE 6500 6E00 7400 7200 7900 2000 3500 |
