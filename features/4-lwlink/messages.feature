@since-2013
Feature: The messages of lwlink that compilers read

  A compiler reads these lines through a pipe, as this suite does, and matches them exactly.

  Rule: A -l library that supplies nothing is named as written, with its place among the -l options

    Background:
      Given the object main.o from `import put / section code / jsr put`
      And the object put.o from `section code / put: rts / export put`
      And the object spare.o from `section code / spare: rts / export spare`
      And I run `lwar -c libput.a put.o`
      And I run `lwar -c libspare.a spare.o`

    Scenario Outline: The link still succeeds
      When I run `lwlink -o out.bin -L. main.o <libraries>`
      Then standard error reads `Warning: library <library> does not resolve any symbols`

      Examples:
        | libraries           | library           |
        | -lspare -lput       | -lspare (0)       |
        | -lput -lspare       | -lspare (1)       |
        | -lput -lput         | -lput (1)         |
        | -lput -l:libspare.a | -l:libspare.a (1) |

    Scenario: An archive that is named as a file draws no warning
      When I run `lwlink -o out.bin main.o libput.a libspare.a`
      Then standard error holds empty

  Rule: Padding that has no section to follow is named

    Scenario: The layout is still empty
      Given the object a.o from `section code / rts`
      And the file link.lnk with the lines `sectopt none padafter 00 / section none / section code`
      When I run `lwlink --raw -o out.bin -s link.lnk a.o`
      Then the result is 39
      And standard error reads `Warning: no instances of section listed in link script: none`

  Rule: A missing entry symbol has two lines

    Scenario: --entry names it
      Given the object a.o from `section code / rts`
      When I run `lwlink -o out.bin --entry=go a.o`
      Then the command fails
      And standard error reads `External symbol go not found / Cannot resolve exec address 'go'`

  Rule: Each relocation names its missing symbols, twice if it also has one that is found, and then its place

    Scenario: A branch counts from the base of its section, which is found
      Given the object a.o from `import put,get / section code / jsr put / lbsr get`
      And the object z.o from `section code / z: rts / export z`
      When I run `lwar -c libz.a z.o`
      And I run `lwlink -L. -lz a.o`
      Then the command fails
      And standard error reads:
        """
        Warning: library -lz (0) does not resolve any symbols
        External symbol put not found in a.o:code
        Incomplete reference at a.o:code+01
        External symbol get not found in a.o:code
        External symbol get not found in a.o:code
        Incomplete reference at a.o:code+04
        """

    Scenario: Names go in the order of the terms, and the offset is upper-case hex
      Given the object a.o from `import put,get,here / section code / zmb $1A / fdb put+get / zmb $100 / fdb get+here+put`
      And the object b.o from `section code / here: rts / export here`
      When I run `lwlink a.o b.o`
      Then the command fails
      And standard error reads:
        """
        External symbol put not found in a.o:code
        External symbol get not found in a.o:code
        Incomplete reference at a.o:code+1A
        External symbol get not found in a.o:code
        External symbol put not found in a.o:code
        External symbol get not found in a.o:code
        External symbol put not found in a.o:code
        Incomplete reference at a.o:code+11C
        """

    Scenario: Sections go in the order of the layout, and a member has its own name
      Given the object main.o from `import put,gone / section data / fdb gone / section code / fdb put,gone`
      And the object put.o from `import gone / section code / put: jmp gone / export put`
      When I run `lwar -c libput.a put.o`
      And I run `lwlink ./main.o -L. -lput`
      Then the command fails
      And standard error reads:
        """
        External symbol gone not found in put.o:code
        Incomplete reference at put.o:code+01
        External symbol gone not found in ./main.o:code
        Incomplete reference at ./main.o:code+02
        External symbol gone not found in ./main.o:data
        Incomplete reference at ./main.o:data+00
        """

    Scenario: A local symbol
      Given the file a.o with the bytes "LWOBJ16" 00 "code" 00 00 00 00 03 "lost" 00 00 0000 00 0002 0000 00
      When I run `lwlink a.o`
      Then the command fails
      And standard error reads `Local symbol lost not found in a.o:code / Incomplete reference at a.o:code+00`

  Rule: An export of a section that is not placed is named before the line for its symbol

    Scenario: No other object has the symbol
      Given the object a.o from `import put / section code / fdb put`
      And the object b.o from `section spare / put: rts / export put`
      And the file link.lnk with the lines `section code`
      When I run `lwlink -s link.lnk a.o b.o`
      Then the command fails
      And standard error has the lines:
        """
        Symbol put found in section spare (b.o) which is not going to be included
        External symbol put not found in a.o:code
        Incomplete reference at a.o:code+00
        """
