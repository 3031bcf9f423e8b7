@manual-3.6.5
Feature: Includes, END, messages and ignored directives

  Rule: INCLUDE reads a file in place, each time that it is named

    Scenario Outline: The directive and its aliases
      Given the file a.inc with the source `fcb *`
      When I assemble `nop / <directive> a.inc / <directive> a.inc / rts`
      Then the result is 12 01 02 39

      Examples:
        | directive |
        | include   |
        | use       |
        | incl      |
        | lib       |

    Scenario Outline: A name with blanks needs quotes
      Given the file my«20»defs.inc with the source `nop`
      When I assemble `include <name>`
      Then the result is <result>

      Examples:
        | name               | result             |
        | "my defs.inc"      | 12                 |
        | 'my defs.inc' text | 12                 |
        | "my defs.inc       | 12                 |
        | my defs.inc        | an error           |
        |                    | an error on line 1 |

    Scenario: Pragmas and open conditionals pass out of the file
      Given the file a.inc with the source `pragma cescapes / if 0`
      When I assemble `include a.inc / nop / endc / fcc "\t"`
      Then the result is 09

    Scenario: A file may include itself under a condition
      When I assemble `fcb n / n: set n-1 / if n / include main.asm / endc` with -Dn=3
      Then the result is 03 02 01

  Rule: A file is looked for beside the file that names it, and then along the include path

    Background:
      Given the file src/prog.asm with the source `include sub/a.inc`
      And the file src/sub/a.inc with the source `include b.inc`
      And the file b.inc with the source `fcb 1`
      And the file src/b.inc with the source `fcb 2`
      And the file lib/b.inc with the source `fcb 3`

    Scenario: The including file's folder comes first
      Given the file src/sub/b.inc with the source `fcb 4`
      When I run `lwasm --raw -o out.bin -I lib src/prog.asm`
      Then the result is 04

    Scenario: Then the include path
      When I run `lwasm --raw -o out.bin -I lib src/prog.asm`
      Then the result is 03

    Scenario: Neither the current folder nor that of an outer file is searched
      When I run `lwasm --raw -o out.bin src/prog.asm`
      Then the result is an error

    Scenario: An absolute name is opened as it is
      When I assemble `include "«cwd»/lib/b.inc"`
      Then the result is 03

    Scenario: In a macro, the file that holds the call counts
      Given the file lib/m.inc with the source `get: macro / include b.inc / endm`
      When I assemble `include lib/m.inc / get`
      Then the result is 01

    Scenario: A folder reads as an empty file
      When I assemble `include lib / nop`
      Then the result is 12

  Rule: END stops all reading

    Scenario Outline: What follows does not exist
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                | result             |
        | nop / end / bogus                     | 12                 |
        | nop / .end / bogus                    | 12                 |
        | fcb later / end / later: nop          | an error on line 1 |
        | fcb last / last: end                  | 01                 |
        | m: macro / end / endm / nop / m / rts | 12                 |

    Scenario: Also from within an included file
      Given the file a.inc with the source `nop / end`
      When I assemble `include a.inc / rts`
      Then the result is 12

    @erratum
    Scenario Outline: Seven formats read the operand as the entry address
      When I assemble `end nowhere` with --format=<format>
      Then the result is an error on line 1

      Examples:
        | format |
        | decb   |
        | basic  |
        | srec   |
        | ihex   |
        | dragon |
        | abs    |
        | lwmod  |

    @erratum
    Scenario Outline: The others do not even look at it
      When I assemble `end nowhere+(` with --format=<format>
      Then the command succeeds

      Examples:
        | format |
        | raw    |
        | rawrel |
        | os9    |
        | obj    |
        | hex    |
        | flex   |

  Rule: ERROR fails the assembly with the rest of its line

    Scenario: Reading goes on after it
      When I assemble `error too big; "really" / error`
      Then the result is errors on lines 1, 2

  Rule: WARNING gives a warning, and the assembly succeeds

    Scenario Outline: The directive and its alias
      When I assemble `nop / <directive> mind the gap`
      Then the result is 12
      And there is a warning on line 2

      Examples:
        | directive |
        | warning   |
        | msg       |

    @erratum
    Scenario Outline: A warning on a line that is hidden from the listing is not shown
      When I assemble `pragma <pragma> / warning mind the gap`
      Then there are no warnings

      Examples:
        | pragma     |
        | nolist     |
        | nolistcode |

    @erratum
    Scenario: In a listing its text has the word Error in front
      When I assemble `warning mind the gap` with --list=out.lst
      Then the file out.lst has the lines `Warning: Error mind the gap`

  Rule: Directives of other assemblers for titles, pages and modules do nothing

    Scenario Outline: The rest of the line is ignored, and a label is defined
      When I assemble `nop / here: <directive> any (text / fcb here`
      Then the result is 12 01

      Examples:
        | directive |
        | .module   |
        | .bank     |
        | nam       |
        | ttl       |
        | pag       |
        | page      |
        | spc       |
