@manual-6
Feature: How the linker evaluates a relocation

  Rule: Operators work on signed 32-bit integers, and the result replaces the field

    Scenario Outline: Operators 01 to 0D
      Given the file main.o with the bytes "LWOBJ16" 00 "code" 00 00 00 00 <terms> 00 0000 00 0002 AAAA 00
      When I run `lwlink --raw -o out.bin main.o`
      Then the result is <result>

      Examples:
        | meaning          | terms                 | result   |
        | 7 + 2            | 01 0007 01 0002 04 01 | 0009     |
        | 7 - 2            | 01 0007 01 0002 04 02 | 0005     |
        | 7 * -2           | 01 0007 01 FFFE 04 03 | FFF2     |
        | -7 / 2           | 01 FFF9 01 0002 04 04 | FFFD     |
        | -7 % 2           | 01 FFF9 01 0002 04 05 | FFFF     |
        | 7 divided by 2   | 01 0007 01 0002 04 06 | 0003     |
        | 12 and 10        | 01 000C 01 000A 04 07 | 0008     |
        | 12 or 10         | 01 000C 01 000A 04 08 | 000E     |
        | 12 xor 10        | 01 000C 01 000A 04 09 | 0006     |
        | both 2 and 4     | 01 0002 01 0004 04 0A | 0001     |
        | either 0 or 4    | 01 0000 01 0004 04 0B | 0001     |
        | minus 7          | 01 0007 04 0C         | FFF9     |
        | complement of 7  | 01 0007 04 0D         | FFF8     |
        | division by 0    | 01 0007 01 0000 04 04 | an error |
        | unknown operator | 01 0007 01 0002 04 FF | an error |
        | missing operand  | 01 0007 04 01         | an error |
        | value left over  | 01 0007 01 0002       | an error |

    @since-2013
    Scenario Outline: Operators 0E to 14, which the assembler never writes
      Given the file main.o with the bytes "LWOBJ16" 00 "code" 00 00 00 00 <terms> 00 0000 00 0002 AAAA 00
      When I run `lwlink --raw -o out.bin main.o`
      Then the result is <result>

      Examples:
        | meaning          | terms                 | result |
        | 8-bit complement | 01 0007 04 0E         | 00F8   |
        | 2 equals 2       | 01 0002 01 0002 04 0F | 0001   |
        | 2 differs from 2 | 01 0002 01 0002 04 10 | 0000   |
        | 3 above 2        | 01 0003 01 0002 04 11 | 0001   |
        | 2 at least 3     | 01 0002 01 0003 04 12 | 0000   |
        | -1 below 2       | 01 FFFF 01 0002 04 13 | 0001   |
        | 2 at most 2      | 01 0002 01 0002 04 14 | 0001   |

  Rule: A local symbol is looked for in its own object, and an external one among the exports

    Scenario: The same name, in both roles
      Given the file main.o with the bytes:
        """
        "LWOBJ16" 00 "code" 00 00
        "n" 00 0001 00                        # the local symbol n is 1
        00
        03 "n" 00 00 0000 02 "n" 00 00 0002 00  # local n at offset 0, external n at offset 2
        0004 AAAA AAAA 00
        """
      And the object defs.o from `section _constant / n: equ $1234 / export n`
      When I run `lwlink --raw -o out.bin main.o defs.o`
      Then the result is 0001 1234

  Rule: Flag 01 makes the field one byte wide

    Scenario Outline: The width of the field
      Given the file main.o with the bytes "LWOBJ16" 00 "code" 00 00 00 00 <terms> 00 0000 00 0002 AAAA 00
      When I run `lwlink --raw -o out.bin main.o`
      Then the result is <result>

      Examples:
        | terms         | result |
        | 01 1234       | 1234   |
        | FF 01 01 1234 | 34AA   |

    @erratum
    Scenario Outline: Flag 02 is not zero-width, and the last flag counts wherever it stands
      Given the file main.o with the bytes "LWOBJ16" 00 "code" 00 00 00 00 <terms> 00 0000 00 0002 AAAA 00
      When I run `lwlink --raw -o out.bin main.o`
      Then the result is <result>

      Examples:
        | terms               | result |
        | FF 02 01 1234       | 1234   |
        | FF 01 FF 02 01 1234 | 1234   |
        | 01 1234 FF 01       | 34AA   |
        | FF 02               | 0000   |
