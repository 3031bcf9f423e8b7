@manual-5
Feature: Linking with libraries
  Each member here starts with a byte that tells which one it is.

  Background:
    Given the object main.o from `import first / section code / fcb $AA,first`
    And the object first.o from `import second / section code / first: fcb $F1,second / export first`
    And the object second.o from `section code / second: fcb $F2 / export second`
    And the object spare.o from `section code / spare: fcb $EE / export spare`
    And the object rival.o from `section code / second: fcb $DD / export second`

  Rule: An archive that is named as a file is linked whole, in its place

    Scenario: Every member is there
      When I run `lwar -c libx.a first.o spare.o second.o`
      And I run `lwlink --raw -o out.bin main.o libx.a`
      Then the result is AA 02 F1 05 EE F2

  @erratum
  Rule: Of a library given with -l, only the members that are needed are linked, and they come first

    Scenario: A member can need another
      When I run `lwar -c libx.a second.o spare.o first.o`
      And I run `lwlink --raw -o out.bin main.o -L. -lx`
      Then the result is F2 F1 00 AA 01

    Scenario: Libraries may need each other in any order, and one that is not needed adds nothing
      When I run `lwar -c liba.a second.o`
      And I run `lwar -c libb.a first.o`
      And I run `lwar -c libc.a spare.o`
      And I run `lwlink --raw -o out.bin -L. -la -lc -lb main.o`
      Then the result is F2 F1 00 AA 01

    Scenario: A library's export beats that of an object on the command line
      When I run `lwar -c libx.a second.o`
      And I run `lwlink --raw -o out.bin -L. -lx first.o rival.o`
      Then the result is F2 F1 00 DD

    Scenario: The entry symbol does not bring a member in
      When I run `lwar -c libx.a spare.o`
      And I run `lwlink --raw -o out.bin -L. -lx -e spare second.o`
      Then the result is an error

    Scenario: A reference in a section that is not placed does
      Given the object want.o from `import spare / section wishes / fdb spare`
      And the file link.lnk with the lines `section code`
      When I run `lwar -c libx.a spare.o`
      And I run `lwlink --raw -o out.bin -s link.lnk -L. -lx want.o`
      Then the result is EE

  Rule: A member looks for a name in its own archive before anywhere else

    Scenario: An earlier object with the same export loses
      When I run `lwar -c libx.a first.o second.o`
      And I run `lwlink --raw -o out.bin rival.o libx.a`
      Then the result is DD F1 03 F2

    Scenario: In nested archives, the innermost comes first
      When I run `lwar -c inner.a first.o second.o`
      And I run `lwar -c libx.a rival.o inner.a`
      And I run `lwlink --raw -o out.bin -L. -lx main.o`
      Then the result is F1 02 F2 AA 00

  Rule: An empty member ends an archive for the linker

    Scenario: The members after it are not seen
      Given the file nothing with the bytes empty
      When I run `lwar -c libx.a second.o nothing spare.o`
      And I run `lwlink --raw -o out.bin libx.a`
      Then the result is F2
