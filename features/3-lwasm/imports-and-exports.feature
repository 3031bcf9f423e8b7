@manual-3.9
Feature: Imports and exports

  Rule: IMPORT declares a name that the linker looks up

    Scenario Outline: It may stand before or after the use
      When I assemble `section code / fdb ext / ext: <directive> / fdb ext` with --obj
      Then section code has the relocations `ext @0002, ext @0000`

      Examples:
        | directive |
        | import    |
        | extern    |
        | external  |

    @erratum
    Scenario: It also takes a list
      When I assemble `import p,q, r / section code / fdb p,r` with --obj
      Then section code has the relocations `r @0002, p @0000`

    @erratum
    Scenario: Under undefextern, a use above the declaration is still fine
      When I assemble `section code / fdb ext / ext: extern` with --obj --pragma=undefextern
      Then section code has the relocations `ext @0000`

    Scenario Outline: A name that is both imported and defined means what it was first when it is used
      When I assemble `section code / <lines>` with --obj
      Then section code has the relocations `<relocations>`

      Examples:
        | lines                     | relocations     |
        | import p / p: nop / fdb p | #code @0001     |
        | import p / fdb p / p: nop | p @0000         |
        | fdb p / import p / p: nop | 2 #code + @0000 |

    Scenario Outline: An import is exact in case
      When I assemble `<source>` with --obj
      Then the result is <result>

      Examples:
        | source                              | result             |
        | import ext / section code / fdb EXT | an error on line 3 |

  Rule: EXPORT offers a symbol of a section to other objects

    Scenario Outline: It may stand anywhere, with the name as its label or its operand
      When I assemble `<before> / section code / nop / go: rts / endsection / <after>` with --obj
      Then section code has the exports `go=0001`

      Examples:
        | before     | after            |
        | go: export | ^                |
        | export go  | ^                |
        | .globl go  | ^                |
        | ^          | go: .globl       |
        | ^          | go: export other |

    @erratum
    Scenario: It also takes a list
      When I assemble `export p,q / section code / p: nop / q: nop` with --obj
      Then section code has the exports `q=0001 p=0000`

    Scenario Outline: The name must be a global symbol of this source
      When I assemble `<source>` with --obj
      Then the result is <result>

      Examples:
        | source                             | result             |
        | export nowhere                     | an error on line 1 |
        | import ext / export ext            | an error on line 2 |
        | section code / x@: nop / export x@ | an error on line 3 |

    Scenario: A symbol from outside the sections is left out
      When I assemble `n: equ 8 / export n / section code` with --obj
      Then section code has the exports `none`

    Scenario: A SET symbol is exported with its last value
      When I assemble `section code / n: set 1 / export n / n: set 2` with --obj
      Then section code has the exports `n=0002`

  @erratum
  Rule: EXTDEP records nothing, and defines its label

    Scenario: The label is an ordinary one
      When I assemble `section code / nop / dep: extdep` with --obj
      Then section code has the symbols `dep=0001`
      And section code has the relocations `none`

    Scenario Outline: It needs a section, and takes no name as its operand
      When I assemble `<source>` with --obj
      Then the result is <result>

      Examples:
        | source                    | result             |
        | dep: extdep               | an error on line 1 |
        | section code / extdep dep | an error on line 2 |

  Rule: These directives need the object format

    Scenario Outline: In a raw file
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source            | result             |
        | import ext        | an error on line 1 |
        | p: nop / export p | an error on line 2 |
        | dep: extdep       | an error on line 1 |
        | endsection        | an error on line 1 |
