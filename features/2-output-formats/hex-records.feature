@since-2013
Feature: Hex dumps, S-records and Intel hex
  All three start a row at each run and at each multiple of 16, and end lines with CR LF.

  Rule: A hex row is CR LF, the address, a colon and the bytes

    Scenario Outline: Rows
      When I assemble `<source>` with --format=hex
      Then the result is <result>

      Examples:
        | source                | result                           |
        | org $1A0E / fcc "The" | 0D0A "1A0E:54,68" 0D0A "1A10:65" |
        | fcb 1 / rmb 1 / fcb 2 | 0D0A "0000:01" 0D0A "0002:02"    |
        | rmb 1                 | empty                            |

  Rule: S-records have a header with the source name, data records, a count and the entry address

    Scenario: One row
      When I assemble `org $1A0C / go: fcc "The " / end go` with --format=srec
      Then the result is:
        """
        "S01A00005B6C77746F6F6C7320342E32355D206D61696E2E61736DFC" 0D0A
        "S1071A0C5468652091" 0D0A
        "S5030001FB" 0D0A
        "S9031A0CD6" 0D0A
        """

    Scenario: The header names the source of the first byte
      Given the file d.inc with the source `org $F / fcb 1,2`
      When I assemble `include d.inc` with --format=srec
      Then the result is:
        """
        "S01F00005B6C77746F6F6C7320342E32355D20696E636C7564653A642E696E6321" 0D0A  # [lwtools 4.25] include:d.inc
        "S104000F01EB" 0D0A
        "S104001002E9" 0D0A
        "S5030002FA" 0D0A
        "S9030000FC" 0D0A
        """

    Scenario: No bytes give no records
      When I assemble `rmb 1` with --format=srec
      Then the result is empty

  Rule: The last Intel hex record holds the entry address, always has the checksum FF, and has no line end

    Scenario Outline: Records
      When I assemble `<source>` with --format=ihex
      Then the result is <result>

      Examples:
        | source                       | result                                                  |
        | org $1234 / go: rts / end go | ":011234003980" 0D0A ":00123401FF"                      |
        | org $F / fcb 1,2             | ":01000F0001EF" 0D0A ":0100100002ED" 0D0A ":00000001FF" |
        | rmb 1                        | empty                                                   |
