@manual-4.3
Feature: Link scripts
  A script says where each section goes, and replaces the built-in script completely. Its numbers
  are hexadecimal.

  Background:
    Given the object a.o from `section code / go: fcb $A1 / export go / section data / fcb $A2 / section bss / rmb 4`
    And the object b.o from `section code / fcb $B1 / section data / fcb $B2`

  Rule: A section line places all instances of a name, in input order, from the current position

    Scenario Outline: The position starts at 0, and load sets it
      Given the file link.lnk with the lines `<script>`
      When I run `lwlink -o out.bin -s link.lnk a.o b.o`
      Then the result is <blocks> FF 0000 0000

      Examples:
        | script                                       | blocks                                |
        | section data / section code                  | 00 0004 0000 A2 B2 A1 B1              |
        | section code load 3f00                       | 00 0002 3F00 A1 B1                    |
        | section code load 100 / section data load 80 | 00 0002 0100 A1 B1 00 0002 0080 A2 B2 |
        | section code / section bss / section data    | 00 0002 0000 A1 B1 00 0002 0006 A2 B2 |
        | section none load 500 / section code         | 00 0002 0500 A1 B1                    |
        | section code load 0x30                       | 00 0002 0030 A1 B1                    |
        | section code load 3000h                      | 00 0002 3000 A1 B1                    |
        | section code load $3000                      | 00 0002 0000 A1 B1                    |
        | section code / section data load -1          | 00 0004 0000 A1 B1 A2 B2              |
        | section code,bss                             | 00 0002 0000 A1 B1                    |
        | section code load 10 / section code load 20  | 00 0002 0020 A1 B1 00 0002 0020 A1 B1 |
        | ^                                            |                                       |

    @erratum
    Scenario: A load that follows on starts no new DECB block
      Given the file link.lnk with the lines `section code load 100 / section data load 102`
      When I run `lwlink -o out.bin -s link.lnk a.o b.o`
      Then the result is 00 0004 0100 A1 B1 A2 B2 FF 0000 0000

    @erratum
    Scenario: A raw file may have any number of loads, and its gaps are not filled
      Given the file link.lnk with the lines `section code load 100 / section data load 200`
      When I run `lwlink --raw -o out.bin -s link.lnk a.o b.o`
      Then the result is A1 B1 A2 B2

    @since-2013
    Scenario: high places downwards from just below an address, until the next load
      Given the file link.lnk with the lines `section code high 8000 / section bss / section data load 100`
      When I run `lwlink -o out.bin -m - -s link.lnk a.o b.o`
      Then standard output has the lines:
        """
        Section: code (a.o) load at 7FFF, length 0001
        Section: code (b.o) load at 7FFE, length 0001
        Section: bss (a.o) load at 7FFA, length 0004
        Section: data (a.o) load at 0100, length 0001
        Section: data (b.o) load at 0101, length 0001
        """

    Scenario: The exports of a section that no line places cannot be used
      Given the object user.o from `import go / section data / fdb go`
      And the file link.lnk with the lines `section data`
      When I run `lwlink -o out.bin -s link.lnk a.o user.o`
      Then the result is an error

    Scenario: An export of a section that is left out is passed over if a placed section has the name too
      Given the object user.o from `import go / section data / fdb go`
      And the object other.o from `section data / go: rts / export go`
      And the file link.lnk with the lines `section data`
      When I run `lwlink --raw -o out.bin -s link.lnk a.o user.o other.o`
      Then the result is A2 0003 39

    Scenario: The object itself sees a section that is not placed at address 0
      Given the object own.o from `section spare / nop / p: nop / section code / fdb p`
      And the file link.lnk with the lines `section code load 4000`
      When I run `lwlink --raw -o out.bin -s link.lnk own.o`
      Then the result is 0001

  Rule: A star places the sections that are left, and a flag narrows it

    Scenario Outline: The assembler writes sections in reverse, so a star takes them in reverse
      Given the file link.lnk with the lines `<script>`
      When I run `lwlink -o out.bin -s link.lnk a.o b.o`
      Then the result is <blocks> FF 0000 0000

      Examples:
        | script                                         | blocks                   |
        | section *                                      | 00 0004 0004 A2 B2 A1 B1 |
        | section *,!bss                                 | 00 0004 0000 A2 B2 A1 B1 |
        | section code / section *,!bss / section *,!bss | 00 0004 0000 A1 B1 A2 B2 |
        | section *,bss load 10 / section code           | 00 0002 0014 A1 B1       |

    Scenario: One instance with the flag brings along all instances of its name
      Given the object c.o from `section data,bss / rmb 1`
      And the file link.lnk with the lines `section *,bss`
      When I run `lwlink --raw -o out.bin -s link.lnk b.o c.o`
      Then the result is B2

    @since-2013
    Scenario: An object given with -l that nothing needs is placed by a star all the same
      Given the object c.o from `section extra / fcb $C1`
      And the file link.lnk with the lines `section *`
      When I run `lwlink --raw -o out.bin -s link.lnk -L. -l:c.o b.o`
      Then the result is B2 B1 C1

  Rule: entry sets the entry address, by number or by exported symbol

    Scenario Outline: The operand is the whole rest of the line
      Given the file link.lnk with the lines `section code load 100 / <lines>`
      When I run `lwlink -o out.bin -s link.lnk a.o`
      Then the result is <result>

      Examples:
        | lines             | result                       |
        | entry 1234        | 00 0001 0100 A1 FF 0000 1234 |
        | entry go          | 00 0001 0100 A1 FF 0000 0100 |
        | entry face        | 00 0001 0100 A1 FF 0000 FACE |
        | entry 1 / entry 2 | 00 0001 0100 A1 FF 0000 0002 |
        | entry $1000       | an error                     |
        | entry go ; start  | an error                     |

  Rule: define names symbols for the base and the length of each placed section

    Background:
      Given the object user.o from `import base_data,len_data / section code / fdb base_data,len_data`

    Scenario: The patterns take the section's name for %s
      Given the file link.lnk with the lines `define basesympat base_%s / define lensympat len_%s / section code load 100 / section data`
      When I run `lwlink --raw -o out.bin -s link.lnk user.o a.o b.o`
      Then the result is 0106 0002 A1 B1 A2 B2

    Scenario: A doubled percent sign is one, and other defines are ignored
      Given the file link.lnk with the lines `define basesympat %%%s / define colour red / section code load 100`
      When I run `lwlink -m - -s link.lnk a.o`
      Then standard output has the lines `Symbol: %code (<synthetic>) = 0100`

    Scenario: Without a pattern there are no such symbols
      Given the file link.lnk with the lines `section code / section data`
      When I run `lwlink -o out.bin -s link.lnk user.o a.o`
      Then the result is an error

    @erratum
    Scenario: A section that no object has gets none, unlike an empty one
      Given the file link.lnk with the lines `define basesympat base_%s / define lensympat len_%s / section code / section data`
      And the object empty.o from `section data`
      When I run `lwlink --raw -o out.bin -s link.lnk user.o empty.o`
      Then the result is 0004 0000
      When I run `lwlink --raw -o out.bin -s link.lnk user.o`
      Then the result is an error

    Scenario: Without %s, the last section's symbol counts
      Given the object last.o from `import base / section code / fdb base`
      And the file link.lnk with the lines `define basesympat base / section code load 100 / section data`
      When I run `lwlink --raw -o out.bin -s link.lnk last.o b.o`
      Then the result is 0103 B1 B2

  Rule: sectopt with padafter appends bytes to a section

    Scenario Outline: The padding follows the last instance
      Given the file link.lnk with the lines `sectopt code padafter <list> / section code / section data`
      When I run `lwlink -o out.bin -s link.lnk a.o b.o`
      Then the result is <block> FF 0000 0000

      Examples:
        | list    | block                          |
        | ff,0    | 00 0006 0000 A1 B1 FF 00 A2 B2 |
        | 1 , 102 | 00 0006 0000 A1 B1 01 02 A2 B2 |
        | 1 2     | 00 0005 0000 A1 B1 01 A2 B2    |

    Scenario: It counts in the map, but not in the length symbol
      Given the file link.lnk with the lines `define lensympat l_%s / sectopt code padafter 0,0 / section code`
      When I run `lwlink -m - -s link.lnk a.o`
      Then standard output has the lines `Section: code (a.o) load at 0000, length 0003`
      And standard output has the lines `Symbol: l_code (<synthetic>) = 0001`

    @since-2013
    Scenario: Downwards it follows the first instance, which is the highest
      Given the file link.lnk with the lines `sectopt code padafter FF / section code high 100`
      When I run `lwlink -o out.bin -s link.lnk a.o b.o`
      Then the result is 00 0002 00FE A1 FF 00 0001 00FD B1 FF 0000 0000

    @erratum
    Scenario Outline: If a line names a section that does not exist, its padding goes to the entry before
      Given the file link.lnk with the lines `sectopt none padafter FF / <lines>`
      When I run `lwlink --raw -o out.bin -s link.lnk a.o`
      Then the result is <result>

      Examples:
        | lines                                      | result   |
        | section code / section none / section data | A1 FF A2 |
        | section none / section code                | A1       |
        | section code / section data                | A1 A2    |

    Scenario: A section that is placed twice has its padding twice, in both copies
      Given the file link.lnk with the lines `sectopt code padafter FF / section code / section code`
      When I run `lwlink --raw -o out.bin -s link.lnk a.o`
      Then the result is A1 FF FF A1 FF FF

  @erratum
  Rule: pad and stacksize are accepted and do nothing

    Scenario Outline: The file is not padded
      Given the file link.lnk with the lines `section code / <line>`
      When I run `lwlink --raw -o out.bin -s link.lnk a.o`
      Then the result is A1

      Examples:
        | line          |
        | pad 100       |
        | stacksize 200 |

  Rule: A directive is in lower case and starts in column 1; comments have lines of their own

    Scenario Outline: Accepted and refused lines
      Given the file link.lnk with the lines `<line> / section code`
      When I run `lwlink --raw -o out.bin -s link.lnk a.o`
      Then the result is <result>

      Examples:
        | line                     | result   |
        | # note                   | A1       |
        | «20»; note               | A1       |
        | section«09»data«0D»      | A2 A1    |
        | «20»section data         | an error |
        | SECTION data             | an error |
        | origin 100               | an error |
        | section data at 100      | an error |
        | section data ; note      | an error |
        | section *,fast           | an error |
        | sectopt data padbefore 1 | an error |
