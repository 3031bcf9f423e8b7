@manual-4.1
Feature: The link map

  Rule: The map lists the sections in layout order, then the symbols in byte order

    Scenario Outline: Section symbols and all local symbols appear
      Given the object main.o from `section code / nop / go: rts / section bss / count: rmb 2`
      When I run `lwlink <option> main.o`
      Then <place> reads:
        """
        Section: code (main.o) load at 2000, length 0002
        Section: bss (main.o) load at 2002, length 0002
        Symbol: \02bss (main.o) = 2002
        Symbol: \02code (main.o) = 2000
        Symbol: count (main.o) = 2002
        Symbol: go (main.o) = 2001
        Symbol: l_bss (<synthetic>) = 0002
        Symbol: l_code (<synthetic>) = 0002
        Symbol: s_bss (<synthetic>) = 2002
        Symbol: s_code (<synthetic>) = 2000
        """

      Examples:
        | option        | place            |
        | --map=out.map | the file out.map |
        | -m out.map    | the file out.map |
        | -m -          | standard output  |

    Scenario: Equal names are sorted by file, and a member goes by its stored name
      Given the object z.o from `section code / go: nop`
      And the object a.o from `section code / go: nop`
      When I run `lwar -c lib.a a.o`
      And I run `lwlink -m - z.o lib.a`
      Then standard output has the lines `Symbol: go (a.o) = 2001 / Symbol: go (z.o) = 2000`

    Scenario: Addresses are not cut to 16 bits
      Given the object main.o from `section code / rmb 2 / go: nop`
      And the file link.lnk with the lines `section code load FFFF`
      When I run `lwlink -m - -s link.lnk main.o`
      Then standard output has the lines `Symbol: go (main.o) = 10001`

    Scenario: A local name shows its scope, and a SET symbol is absent
      Given the object main.o from `section code / x@: nop / n: set 1 / export n`
      When I run `lwlink -m - main.o`
      Then standard output has the lines `Symbol: s_code (<synthetic>) = 2000 / Symbol: x@\011 (main.o) = 2000`
      And standard output does not contain `Symbol: n `

  Rule: A constant section is listed, ahead of the rest, only if one of its exports is used

    Scenario: One that is used, and one that is not
      Given the object main.o from `import size / section code / fcb size`
      And the object defs.o from `section used,constant / size: equ 8 / export size / section spare,constant / other: equ 1 / export other`
      When I run `lwlink -m - main.o defs.o`
      Then standard output has the lines:
        """
        Section: used (defs.o) load at 0000, length 0000
        Section: code (main.o) load at 2000, length 0001
        """
      And standard output does not contain `spare`
