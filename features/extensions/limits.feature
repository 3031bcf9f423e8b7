@extension @since-2013
Feature: Limits in link scripts

  Background:
    Given the object big.o from `section code / zmb 12 / section bss / rmb 100`
    And the object small.o from `section code / zmb 3 / section data / zmb 5`

  Rule: limit fails the link if the position is above it, or below it when placing downwards

    Scenario Outline: A position may reach its limit, and the line changes nothing
      Given the file link.lnk with the lines `<script>`
      When I run `lwlink -Wno-unplaced-section -o out.bin -s link.lnk small.o`
      Then the result is 00 0003 <address> 000000 FF 0000 0000

      Examples:
        | script                                          | address |
        | section code load 1000 / limit 1003             | 1000    |
        | section code load FFFD / limit 10000            | FFFD    |
        | section code high 1000 / limit FFD              | 0FFD    |
        | limit 0 / section code load 1000                | 1000    |
        | section code load 1000 / limit 0x1003 ; the end | 1000    |
        | section code load 1000 / limit 1003h            | 1000    |

    Scenario Outline: The error says by how many bytes, and nothing is written
      Given the file link.lnk with the lines `<script>`
      When I run `lwlink -o out.bin -s link.lnk small.o big.o`
      Then the exit status is 1
      And standard error contains `is <excess> the limit`
      And the file out.bin does not exist

      Examples:
        | script                                                          | excess         |
        | section code load 1000 / limit 100B                             | 4 bytes above  |
        | section code load 1000 / limit 100E                             | 1 byte above   |
        | section code high 1000 / limit FF5                              | 4 bytes below  |
        | section code high 4 / limit 0                                   | 11 bytes below |
        | section bss load 0 / limit 60                                   | 4 bytes above  |
        | section * load 0 / limit 74                                     | 4 bytes above  |
        | sectopt code padafter 0,0 / section code load 1000 / limit 100F | 2 bytes above  |

  Rule: The error names the largest objects that have moved the position since it was last set

    Scenario: The sections of one object count together
      Given the file link.lnk with the lines `section bss load 0 / section code load 1000 / section data / limit 1010`
      When I run `lwlink -s link.lnk small.o big.o`
      Then the command fails
      And standard error matches `lwlink: error: link\.lnk:4: .*4 bytes.* big\.o \(12 bytes\) and small\.o \(8 bytes\)\n`

    Scenario: Each region is reported once
      Given the file link.lnk with the lines `section bss load 0 / limit 10 / section code load 1000 / limit 1001 / section data / limit 1002`
      When I run `lwlink -s link.lnk small.o big.o`
      Then the command fails
      And standard error matches `.*link\.lnk:2: .*\n.*link\.lnk:4: .*\n`

  Rule: limit run holds the run position to a limit

    Scenario Outline: The stored position is far above it
      Given the file link.lnk with the lines `section code load C000 / section data run 100 / section bss run / limit run <limit>`
      When I run `lwlink -s link.lnk small.o big.o`
      Then the command <verdict>

      Examples:
        | limit | verdict  |
        | 169   | succeeds |
        | 168   | fails    |

  Rule: A limit is a number and nothing else

    Scenario Outline: Anything else is an error on its line
      Given the file link.lnk with the lines `section * / <line>`
      When I run `lwlink -s link.lnk small.o`
      Then the exit status is 1
      And standard error contains `link.lnk:2`

      Examples:
        | line            |
        | limit           |
        | limit $4000     |
        | limit -1        |
        | limit 40O0      |
        | limit 100000000 |
        | limit 40 00     |
        | limit run 4000  |
