@since-2013
Feature: Relocatable modules: lwmod
  The assembler builds these from sections, with no linker.

  Rule: The file is a header, the calls, the output's name, main, the relocation table and init

    Scenario: A module with every part
      When I assemble with --format=lwmod:
        """
                section bss
                rmb  2
        count   rmb  1
                section calls
                fdb  go
                section main
                nop
        go      ldx  #count
                section init
        setup   rts
                endsection
                end  setup
        """
      Then the result is:
        """
        8FCF 001C 0019 0003 001B  # size, table offset, bss size, entry
        01 0016                   # one call, to the module offset of go
        "out.bin" 00
        12 8E 0002                # main: count is at offset 2 of bss
        0017                      # the table: where that field is
        39                        # init
        """

    Scenario: With no bss reference, a main reference stays an offset within main
      When I assemble `section MAIN / nop / go: fdb go / endsection` with --format=lwmod
      Then the result is 8FCF 0016 0016 0000 0000 00 "out.bin" 00 12 0001

    Scenario: Bytes outside sections, and those of modname, are dropped
      When I assemble `nop / section modname / fcc "x" / endsection` with --format=lwmod
      Then the result is 8FCF 0013 0013 0000 0000 00 "out.bin" 00

    Scenario: An entry address in bss is stored as FFFF
      When I assemble `section bss / v: rmb 1 / endsection / end v` with --format=lwmod
      Then the result is 8FCF 0013 0013 0001 FFFF 00 "out.bin" 00

  Rule: There are five section names, no flags and no external names

    Scenario Outline: Refused directives
      When I assemble `<source>` with --format=lwmod
      Then the result is <result>

      Examples:
        | source           | result             |
        | section code     | an error on line 1 |
        | section main,bss | an error on line 1 |
        | import x         | an error on line 1 |
        | export x         | an error on line 1 |

  Rule: A reference must be a 16-bit main or bss address, plus or minus a constant

    Scenario Outline: References that the format cannot hold
      When I assemble `<source>` with --format=lwmod
      Then the result is <result>

      Examples:
        | source                                        | result   |
        | section main / a: fcb a                       | an error |
        | section main / a: fdb a*2                     | an error |
        | section init / a: nop / section main / fdb a  | an error |
        | section init / a: nop / section main / lbra a | an error |
