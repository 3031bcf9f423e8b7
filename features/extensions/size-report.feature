@extension @since-2013
Feature: The size report

  Rule: lwlink shows the 64K, its ranges, and the largest sections, objects and routines

    Background:
      Given the object main.o from:
        """
                section code
        start   zmb  1000
        loop@   zmb  48
        helper  zmb  200
                section data
        table   zmb  16
                section bss
        buffer  rmb  300
        """
      And the object put.o from `section code / put: zmb 20 / export put`
      And the file link.lnk with the lines `section code load C000 / section data run 100 / section bss run`

    Scenario: It goes to standard output
      When I run `lwlink --size-report -s link.lnk main.o put.o`
      Then standard output reads:
        """
        Memory: 1600 bytes used, 63936 free
           $0000   $2000   $4000   $6000   $8000   $A000   $C000   $E000
          [+...............................................#+..............]
           each 1K is # full, + partly used or . free

            256  $0000-$00FF  free
             16  $0100-$010F  run
            300  $0110-$023B  reserved
          48580  $023C-$BFFF  free
           1284  $C000-$C503  loaded
          15100  $C504-$FFFF  free

        Largest sections
           1268  $C000  code
            300  $0110  bss
             16  $0100  data

        Largest objects
           1564  main.o
             20  put.o

        Largest routines
           1048  $C000  start in main.o
            200  $C418  helper in main.o
             20  $C4E0  put in put.o
             16  $0100  table in main.o
        """

    Scenario: It goes to a file, and the program is the same
      When I run `lwlink --raw --size-report=out.txt -o out.bin -s link.lnk put.o`
      Then the result is 00*20
      And the file out.txt contains `20 bytes used`
      And standard output holds empty

    Scenario: A failed link writes none
      When I run `lwlink --size-report=out.txt --entry=nowhere main.o`
      Then the command fails
      And the file out.txt does not exist

    Scenario: An OS-9 module has its data in a space of its own
      When I run `lwlink --size-report --format=os9 --entry=put main.o put.o`
      Then standard output contains `Module: 1284 bytes used`
      And standard output contains `Data area: 300 bytes used`

    Scenario: Where labels divide the exported routines, as a compiler's do, the exports are listed too
      Given the object c.o from `section code / _f: zmb 5 / L1: zmb 6 / _g: zmb 7 / export _f,_g`
      When I run `lwlink --size-report c.o`
      Then standard output has the lines `Largest exports, each up to the next /      11  $2000  _f in c.o /       7  $200B  _g in c.o`

  Rule: lwasm shows the same, with source files for objects

    Scenario: A program with addresses
      Given the file put.inc with the source `put: zmb 20`
      When I assemble with --decb --size-report:
        """
                org  $100
        buffer  rmb  300
                org  $C000
        start   zmb  1000
        loop@   zmb  48
        size    equ  7
        helper  equ  *
                zmb  200
                include put.inc
                phase $400
        table   zmb  16
                dephase
                nop
        """
      Then standard output reads:
        """
        Memory: 1601 bytes used, 63935 free
           $0000   $2000   $4000   $6000   $8000   $A000   $C000   $E000
          [++..............................................#+..............]
           each 1K is # full, + partly used or . free

            256  $0000-$00FF  free
            300  $0100-$022B  reserved
            468  $022C-$03FF  free
             16  $0400-$040F  run
          48112  $0410-$BFFF  free
           1285  $C000-$C504  loaded
          15099  $C505-$FFFF  free

        Largest files
           1565  main.asm
             20  put.inc

        Largest routines
           1048  $C000  start in main.asm
            200  $C418  helper in main.asm
             20  $C4E0  put in put.inc
             17  $0400  table in main.asm
        """

    Scenario Outline: Sections have no addresses yet, so they are shown end to end
      When I assemble `section main / go: zmb 5 / section bss / rmb 9 / section main / zmb 2` with --format=<format> --size-report=out.txt
      Then the file out.txt contains `Sections, end to end: 16 bytes used`
      And the file out.txt has the lines `Largest sections /       9  bss /       7  main`
      And the file out.txt has the lines `Largest routines /       7  go in main.asm`

      Examples:
        | format |
        | obj    |
        | lwmod  |

    Scenario: An OS-9 module has its data in a space of its own
      When I assemble `rmb 50 / mod 0,0,0,0,go,0 / buffer: rmb 10 / go: zmb 4 / emod` with --format=os9 --size-report
      Then standard output contains `Modules, end to end: 20 bytes used`
      And standard output contains `Data area: 10 bytes used`

    Scenario: It needs no output file
      When I assemble `zmb 3` with --no-output --size-report
      Then standard output contains `3 bytes used`
      And the file out.bin does not exist

    Scenario: A run that only lists dependencies makes none
      When I assemble `zmb 3` with --depend --size-report=out.txt
      Then the file out.txt does not exist
