@correction
Feature: Input on which the lwlink or lwar of lwtools crashes or uses stray memory

  Background:
    Given the object a.o from `section code / rts`

  @manual-4.2
  Rule: A bss section has a relocation
    Row: a relocation in a

    Scenario: It is evaluated and stores nothing
      Given the object main.o from `section code / x: nop / section bss / fdb x`
      When I run `lwlink --raw -o out.bin main.o`
      Then the result is 12

  @manual-4.2
  Rule: A relocation lies beyond the end of its section
    Row: a relocation beyond the

    Scenario: It is an error
      Given the object main.o from `import s_code / section code / org $4000 / fdb s_code`
      When I run `lwlink -o out.bin main.o`
      Then the exit status is 1

  @manual-4.4.1
  Rule: The module name in __os9 has no 00 after it
    Row: `fcc "name"` without a

    Scenario: It ends with the section
      Given the object main.o from `section code / __start: rts / export __start / section __os9 / fcc "Hi"`
      When I run `lwlink --format=os9 -o out.bin main.o`
      Then the result is 87CD 0013 000E 11 80 39 000D 0000 39 48E9 FE12E6

  @manual-4.3
  Rule: A section is given padding twice
    Row: two `sectopt code padafter 1`

    Scenario: The last line wins
      Given the file link.lnk with the lines `sectopt code padafter 1 / sectopt code padafter 2,3 / section code`
      When I run `lwlink --raw -o out.bin -s link.lnk a.o`
      Then the result is 39 02 03

  @manual-4.3
  Rule: A sectopt line has no option
    Row: `sectopt code` with nothing

    Scenario: It is an error
      Given the file link.lnk with the lines `sectopt code`
      When I run `lwlink -s link.lnk a.o`
      Then the exit status is 1

  @manual-4.3
  Rule: A symbol pattern has a second %s, or another code
    Row: a `define` pattern with

    Scenario Outline: It is an error
      Given the file link.lnk with the lines `define basesympat <pattern> / section code`
      When I run `lwlink -s link.lnk a.o`
      Then the exit status is 1

      Examples:
        | pattern |
        | %s_%s   |
        | s_%d    |

  @manual-4.3
  Rule: A large bss section has padding
    Row: `padafter` on a large

    Scenario: Only its size grows
      Given the object big.o from `section bss / rmb $F000`
      And the file link.lnk with the lines `sectopt bss padafter 1,2 / section bss / section code`
      When I run `lwlink -o out.bin -s link.lnk big.o a.o`
      Then the result is 00 0001 F002 39 FF 0000 0000

  @since-2013
  Rule: Replacing and merging into an archive that does not exist
    Row: `lwar -rm new.a lib.a`

    Scenario: It is created
      Given the file lib.a with the bytes "LWAR1V" "x" 00 00000001 "1" 00
      When I run `lwar -rm new.a lib.a`
      Then the file new.a holds "LWAR1V" "x" 00 00000001 "1" 00

  @manual-5.1
  Rule: An archive cannot be opened for writing
    Row: `lwar -c no-folder/x.a a.o`

    Scenario: It is an error
      When I run `lwar -c no-folder/x.a a.o`
      Then the exit status is 1
