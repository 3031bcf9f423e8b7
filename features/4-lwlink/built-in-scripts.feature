@manual-4.3
Feature: The built-in link scripts

  Rule: Each format has its own start and order, and defines s_NAME and l_NAME

    Scenario Outline: Where three one-byte sections land
      Given the object main.o from `section init / nop / section code / __start: nop / export __start / section data / nop`
      When I run `lwlink --format=<format> -m - main.o`
      Then standard output has the lines `Symbol: s_code (<synthetic>) = <code> / Symbol: s_data (<synthetic>) = <data> / Symbol: s_init (<synthetic>) = <init>`

      Examples:
        | format  | init | code | data |
        | decb    | 2000 | 2001 | 2002 |
        | raw     | 0000 | 0001 | 0002 |
        | srec    | 0400 | 0401 | 0402 |
        | raw2    | 0002 | 0001 | 0000 |
        | flex    | 0002 | 0001 | 0000 |
        | ihex    | 0002 | 0001 | 0000 |
        | uniflex | 0002 | 0001 | 0000 |

    Scenario: A section symbol wins over an export of its name
      Given the object user.o from `import l_code / section code / fdb l_code`
      And the object defs.o from `section _constant / l_code: equ 99 / export l_code`
      When I run `lwlink --raw -o out.bin user.o defs.o`
      Then the result is 0002

  @erratum
  Rule: The entry address is fixed, or is the symbol __start; it is not the first section

    Scenario: DECB enters at $2000
      Given the object main.o from `section data / nop`
      When I run `lwlink -o out.bin --section-base=data=100 main.o`
      Then the result is 00 0001 0100 12 FF 0000 2000

    Scenario Outline: Three formats need __start
      Given the object main.o from `section code / nop`
      When I run `lwlink -o out.bin --format=<format> main.o`
      Then the result is an error

      Examples:
        | format |
        | srec   |
        | lwex   |
        | os9    |
