@manual-2.3
Feature: OS-9 modules
  The os9 format has two counters: * for code and . for data.

  Rule: The file holds the bytes in source order, and nothing for space

    Scenario: A whole module
      When I assemble with --format=os9:
        """
                mod  eom,name,$11,$81,start,size
        buffer  rmb  10
        size    equ  .
        name    fcs  /Hi/
        start   os9  6
                emod
        eom     equ  *
        """
      Then the result is 87CD 0015 000D 11 81 3D 000F 000A 48E9 103F06 72AAB8

    Scenario Outline: A source needs no module
      When I assemble `<source>` with --format=os9
      Then the result is <result>

      Examples:
        | source                | result |
        | fcb 1 / rmb 4 / fcb 2 | 01 02  |
        | org $100 / rmb 4      | empty  |

  Rule: In a module, reservations and ORG move the data counter, and all else moves the code counter

    Scenario Outline: The counters after a 9-byte header
      When I assemble `mod 0,0,0,0 / <lines> / fcb *,.` with --format=os9
      Then the result is 87CD 0000 0000 00 00 B5 <bytes> <code> <data>

      Examples:
        | lines            | bytes    | code | data |
        | rmb 3            |          | 09   | 03   |
        | rmd 3 / rmq 1    |          | 09   | 0A   |
        | org $20 / rmb 1  |          | 09   | 21   |
        | zmb 2            | 00 00    | 0B   | 00   |
        | nop              | 12       | 0A   | 00   |
        | rmb 5 / align 4  | 00 00 00 | 0C   | 05   |
        | rmb n / n: equ 6 |          | 09   | 06   |

    Scenario: Only a label on a reservation is a data address
      When I assemble with --format=os9:
        """
                mod  0,0,0,0
                rmb  2
        data    rmb  1
        alone
        moved   org  $40
                fcb  data,alone,moved
        """
      Then the result is 87CD 0000 0000 00 00 B5 02 09 09

    Scenario: MOD resets both counters
      When I assemble `org $50 / rmb 2 / mod 0,0,0,0 / fcb *,.` with --format=os9
      Then the result is 87CD 0000 0000 00 00 B5 09 00

    Scenario: REORG goes back on the data counter
      When I assemble `mod 0,0,0,0 / rmb 2 / nop / org $40 / reorg / fcb .` with --format=os9
      Then the result is 87CD 0000 0000 00 00 B5 12 02

  Rule: Outside a module the counters move together

    Scenario Outline: Numbering symbols with ORG and RMB
      When I assemble `<source>` with --format=os9
      Then the result is <result>

      Examples:
        | source                                      | result      |
        | org $10 / a: rmb 2 / b: rmb 1 / fcb a,b,*,. | 10 12 13 13 |
        | nop / fcb *,.                               | 12 01 01    |

    @erratum
    Scenario Outline: Except over a structure instance, or a size that is not known yet
      When I assemble `<source>` with --format=os9
      Then the result is <result>

      Examples:
        | source                                           | result |
        | pt: struct / rmb 3 / endstruct / v: pt / fcb *,. | 03 00  |
        | rmb n / fcb *,. / n: equ 4                       | 04 00  |

    Scenario: EMOD leaves the counters where they are
      When I assemble `mod 0,0,0,0 / rmb 2 / emod / fcb *,.` with --format=os9
      Then the result is 87CD 0000 0000 00 00 B5 5769E0 0C 02

  Rule: The format makes names with a dollar sign global

    Scenario: A system call name is seen across a blank line
      When I assemble `F$Exit: equ 6 / ^ / os9 F$Exit` with --format=os9
      Then the result is 10 3F 06
