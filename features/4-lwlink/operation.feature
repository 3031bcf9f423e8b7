@manual-4.2
Feature: How objects are linked

  Rule: Sections of one name are joined in input order, and then the references are filled in

    Scenario: A call and a variable in another object
      Given the object main.o from:
        """
                import put,count
                section code
                lbsr put
                inc  count
                ldx  #text
                section data
        text    fcc  "hi"
        """
      And the object put.o from:
        """
                export put,count
                section code
        put     rts
                section bss
        count   rmb  1
        """
      When I run `lwlink -o out.bin main.o put.o`
      Then the result is:
        """
        00 000C 2000
        17 0006  7C 200C  8E 200A  # main.o
        39                         # put.o
        "hi"                       # count follows, at $200C
        FF 0000 2000
        """

    Scenario: An object that is named twice is linked twice
      Given the object a.o from `section code / here: fdb here`
      When I run `lwlink --raw -o out.bin a.o a.o`
      Then the result is 0000 0002

  Rule: An external name must be exported, with exactly that spelling

    Scenario Outline: Names that are not found
      Given the object main.o from `import put / section code / fdb put`
      And the object other.o from `section code / <lines>`
      When I run `lwlink -o out.bin main.o other.o`
      Then the result is an error
      And the file out.bin does not exist

      Examples:
        | lines                 |
        | put: rts              |
        | PUT: rts / export PUT |

    @erratum
    Scenario: Only the references of sections that are placed have to resolve
      Given the object main.o from `import nowhere / section code / nop / section spare / fdb nowhere`
      And the file link.lnk with the lines `section code`
      When I run `lwlink --raw -o out.bin -s link.lnk main.o`
      Then the result is 12

  Rule: A name may be exported twice: an object's own export wins, and otherwise the first

    Scenario: Each user gets its own answer
      Given the object user.o from `import put / section code / fdb put`
      And the object one.o from `section code / put: nop / export put`
      And the object two.o from `import put / section code / fdb put / put: rts / export put`
      When I run `lwlink --raw -o out.bin user.o one.o two.o`
      Then the result is 0002 12 0005 39

  Rule: Every export moves with its section, unless the section is constant

    Scenario Outline: The number 8, exported
      Given the object main.o from `import size / section code / fdb size`
      And the object defs.o from `section <section> / size: equ 8 / export size`
      When I run `lwlink -o out.bin main.o defs.o`
      Then the result is 00 0002 2000 <value> FF 0000 2000

      Examples:
        | section   | value |
        | _constant | 0008  |
        | code      | 200A  |

  Rule: Every input must be a whole object file or archive

    Scenario Outline: Damaged inputs
      Given the file bad.o with the bytes <bytes>
      When I run `lwlink -o out.bin bad.o`
      Then the result is an error

      Examples:
        | bytes                                                      |
        | "just some text"                                           |
        | "LWOBJ16" 00 "code" 00 00 00 00 00 0005 12                 |
        | "LWOBJ16" 00 "code" 00 03 00 00 00 00 0001 12 00           |
        | "LWOBJ16" 00 "code" 00 00 00 00 07 00 0000 00 0002 0000 00 |
        | "LWAR1V" "a.txt" 00 00000009 "some text" 00                |
        | "LWAR1V" "a.o"                                             |
