@since-2013
Feature: Printing an object file with lwobjdump

  Rule: Each section is shown with its flags, symbols, relocations and bytes

    Scenario: Two sections
      Given the object main.o from:
        """
                import ext
                export entry
                section code
        entry   lda  <count
                lbsr ext
        loop@   fill $12,13
                section bss
        count   rmb  2
        """
      When I run `lwobjdump main.o`
      Then standard output reads:
        """
        SECTION bss
            FLAG: BSS
            Local symbols:
                \02bss=0000
                count=0000
            Exported symbols
            Incomplete references
            CODE 0002 bytes
        SECTION code
            Local symbols:
                \02code=0000
                entry=0000
                loop@\011=0005
            Exported symbols
                entry=0000
            Incomplete references
                ( I16=-5 ES=ext I16=-1 IS=\02code OP=TIMES OP=PLUS OP=PLUS ) @ 0003
                ( FLAGS=01 IS=\02bss ) @ 0001
            CODE 0012 bytes
            0000 96001700001212121212121212121212
            0010 1212
        """

    Scenario Outline: Terms
      Given the file main.o with the bytes "LWOBJ16" 00 "code" 00 00 00 00 <terms> 00 0000 00 0000 00
      When I run `lwobjdump main.o`
      Then standard output contains `( <items> ) @ 0000`

      Examples:
        | terms                   | items                               |
        | 04 02 04 04 04 05 04 06 | OP=MINUS OP=DIVIDE OP=MOD OP=INTDIV |
        | 04 07 04 08 04 09       | OP=BWAND OP=BWOR OP=BWXOR           |
        | 04 0A 04 0B 04 0C 04 0D | OP=AND OP=OR OP=NEG OP=COM          |
        | 04 0E 04 FF             | OP=? OP=?                           |
        | 05                      | SB                                  |
        | 07 05                   | ERR SB                              |
        | 02 5C 20 7F C3 00       | ES=\\\\\\20\\7F\\,3                 |

    Scenario: Flags
      Given the file main.o with the bytes "LWOBJ16" 00 "k" 00 02 07 00 00 00 00 0000 00
      When I run `lwobjdump main.o`
      Then standard output contains `FLAG: CONSTANT`
      And standard output contains `FLAG: 07 (unknown)`

  Rule: It takes exactly one word, which must name a whole object file

    Scenario Outline: Refused command lines
      Given the file good.o with the bytes "LWOBJ16" 00 00
      And the file cut.o with the bytes "LWOBJ16" 00 "code"
      And the file lib.a with the bytes "LWAR1V" 00
      When I run `lwobjdump <words>`
      Then the command fails

      Examples:
        | words         |
        | good.o good.o |
        | missing.o     |
        | cut.o         |
        | lib.a         |
