@manual-4.4.1
Feature: Linking OS-9 modules

  Background:
    Given the object main.o from:
      """
              section code
              nop
      __start lda  count,u
              export __start
              section bss
              rmb  1
      count   rmb  2
      """

  Rule: The linker adds the header, the name and the CRC

    Scenario: By default it is a re-entrant program in object code, named after the output file
      When I run `lwlink --format=os9 -o go main.o`
      Then the file go holds 87CD 0017 0012 11 80 21 000E 0003 12 A6C90001 67EF 8C9865

    Scenario: The name is the output argument exactly as given
      When I run `lwlink --format=os9 -o ./go main.o`
      Then the file go holds ... "./g" EF .. .. ..

  Rule: The built-in script places code, .text, data and .data, and counts bss and .bss from 0

    Scenario: Other sections are left out
      Given the object more.o from `section .data / fcb 4 / section data / fcb 3 / section rodata / fcb 9 / section .text / fcb 2 / section .bss / rmb 4`
      When I run `lwlink --format=os9 -o m main.o more.o`
      Then the file m holds 87CD 0019 0015 11 80 28 000E 0007 12 A6C90001 02 03 04 ED E9B22E

    @erratum
    Scenario: The data size is that of all placed sections with the bss flag, whatever their names
      Given the object more.o from `section heap,bss / rmb 16`
      And the file link.lnk with the lines `section code load D / section bss load 0 / section heap / entry __start`
      When I run `lwlink --format=os9 -o m -s link.lnk main.o more.o`
      Then the file m holds 87CD 0016 0012 11 80 20 000E 0013 12 A6C90001 ED 3ACCDF

  Rule: A section named __os9 gives the name and the header's settings

    Scenario: The type, language, attributes and revision
      Given the object head.o from:
        """
                section __os9
        type    equ  $40
        lang    equ  2
        attr    equ  0
        rev     equ  5
                fcn  "Hi"
        """
      When I run `lwlink --format=os9 -o out.bin main.o head.o`
      Then the result is 87CD 0017 0012 42 05 F7 000E 0003 12 A6C90001 48E9 367246

    @erratum
    Scenario: There may be several, and edition and stack count too
      Given the object one.o from `section __os9 / edition: equ 1 / stack: equ 16 / fcn "A"`
      And the object two.o from `section __os9 / EDITION: equ 7 / stack: equ 32 / fcn "B"`
      When I run `lwlink --format=os9 -o out.bin main.o one.o two.o`
      Then the result is 87CD 0017 0012 11 80 21 000E 0033 12 A6C90001 C2 07 9519B9
