@manual-6
Feature: The layout of an object file
  A name ends in 00, and a word has its high byte first.

  Rule: The file is LWOBJ16 and 00, the sections, and 00

    Scenario: A source with no sections
      When I assemble `n: equ 1` with --obj
      Then the result is "LWOBJ16" 00 00

    Scenario: A section is a name, four lists that each end in 00, a size and the bytes
      When I assemble with --obj:
        """
                import put
                export go
                section code
                nop
        go      jmp  put
        """
      Then the result is:
        """
        "LWOBJ16" 00
        "code" 00                          # the name
        00                                 # no flags
        02 "code" 00 0000 "go" 00 0001 00  # local symbols: the base, then go
        "go" 00 0001 00                    # exports
        02 "put" 00 00 0002 00             # relocations: put, at offset 2
        0004 12 7E 0000                    # the size and the bytes
        00
        """

    Scenario: Sections come in the reverse order of their first appearance
      When I assemble `section one / section two / section three / section one` with --obj
      Then the sections are `three two one`

  Rule: Flag 01 marks a bss section, which has a size and no bytes

    Scenario: A bss section
      When I assemble `section bss / rmb 5` with --obj
      Then the result is "LWOBJ16" 00 "bss" 00 01 00 02 "bss" 00 0000 00 00 00 0005 00

    @erratum
    Scenario: Flag 02 marks a constant section, which has no base symbol
      When I assemble `section k,constant / n: equ 5` with --obj
      Then the result is "LWOBJ16" 00 "k" 00 02 00 "n" 00 0005 00 00 00 0000 00

  Rule: The local symbols are those that belong to the section, sorted without regard to case

    Scenario Outline: What is listed
      When I assemble `section code / <lines>` with --obj
      Then section code has the symbols `<symbols>`

      Examples:
        | lines                              | symbols                    |
        | b: nop / A: nop / _c: nop          | _c=0002 A=0001 b=0000      |
        | n: equ $12345 / v: set 1           | n=2345                     |
        | x@: nop / ^ / x@: nop              | x@«01»1=0000 x@«01»2=0001  |
        | import ext / p: equ ext+1          | none                       |
        | nop / last: endsection             | last=0000                  |
        | pt: struct / px: rmb 2 / endstruct | pt.px=0000 sizeof{pt}=0002 |

  Rule: Exports come in the reverse order of their mention

    Scenario: Repeats are kept
      When I assemble `section code / p: nop / q: nop / export q / export p,q` with --obj
      Then section code has the exports `q=0001 p=0000 q=0001`

  @erratum
  Rule: The final 00 may be missing only if the file ends in 00 anyway

    Scenario Outline: Reading the end of a file
      Given the file main.o with the bytes "LWOBJ16" 00 "code" 00 00 00 00 00 0001 <ending>
      When I run `lwlink --raw -o out.bin main.o`
      Then the result is <result>

      Examples:
        | ending       | result   |
        | 12 00        | 12       |
        | 12 00 "junk" | 12       |
        | 00           | 00       |
        | 12           | an error |
