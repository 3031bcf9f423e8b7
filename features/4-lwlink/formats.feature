@manual-4.4 @since-2013
Feature: The linker's other output formats

  Background:
    Given the object main.o from:
      """
              section code
      __start fcb  1,2
              export __start
              section vars,bss
              rmb  2
              section data
              fcb  3
              section heap,bss
              rmb  5
      """
    And the file link.lnk with the lines `section code load 1000 / section vars / section data load 2000 / section heap / entry __start`

  Rule: raw leaves out bss, and raw2 writes zeros for bss that another section follows

    Scenario Outline: Neither fills gaps
      When I run `lwlink -o out.bin -s link.lnk --format=<format> main.o`
      Then the result is <bytes>

      Examples:
        | format | bytes          |
        | raw    | 01 02 03       |
        | raw2   | 01 02 00 00 03 |

  Rule: A flex block has its address and a two-byte length

    Scenario: Two blocks and the entry address
      When I run `lwlink -o out.bin -s link.lnk --format=flex main.o`
      Then the result is 02 1000 0002 01 02 02 2000 0001 03 16 1000

  Rule: S-records and Intel hex hold up to 16 bytes of one section each

    Scenario: S-records have no header or count
      When I run `lwlink -o out.bin -s link.lnk --format=srec main.o`
      Then the result is:
        """
        "S10510000102E7" 0D0A
        "S104200003D8" 0D0A
        "S9031000EC" 0D0A
        """

    Scenario: Intel hex ends with the entry address and the checksum FF
      When I run `lwlink -o out.bin -s link.lnk --format=ihex main.o`
      Then the result is:
        """
        ":021000000102EB" 0D0A
        ":0120000003DC" 0D0A
        ":00100001FF" 0D0A
        """

    Scenario: A single data record gets no end record
      Given the object one.o from `section code / rts`
      When I run `lwlink -o out.bin --format=ihex one.o`
      Then the result is ":0100000039C6" 0D0A

    Scenario: Records are counted from the start of the section
      Given the object long.o from `section code / fill 7,17`
      When I run `lwlink -o out.bin --format=ihex --section-base=code=108 long.o`
      Then the result is:
        """
        ":100108000707070707070707070707070707070777" 0D0A
        ":0101180007DF" 0D0A
        ":00000001FF" 0D0A
        """

  Rule: lwex is a 32-byte header and then the bytes of raw2

    Scenario: The header has the stack size, the bss size, the length and the entry address
      When I run `lwlink -o out.bin -s link.lnk --format=lwex main.o`
      Then the result is "LWEX" 0000 0100 0005 0005 1000 00*18 01 02 00 00 03

    Scenario: The built-in script ends the lists of constructors and destructors with zeros
      Given the object c.o from `section .text / __start: rts / export __start / section .ctors / fdb __start / section .dtors / fdb $1234`
      When I run `lwlink -o out.bin --format=lwex c.o`
      Then the result is "LWEX" 0000 0100 0000 0009 0100 00*18 39 0100 0000 1234 0000

  Rule: uniflex is a 24-byte header, the text, and then the data

    Scenario: The header has the three sizes and the entry address
      When I run `lwlink -o out.bin -s link.lnk --format=uniflex main.o`
      Then the result is 0200 0002 0001 0007 0000 1000 00*12 01 02 03
