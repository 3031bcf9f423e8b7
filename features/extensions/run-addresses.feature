@extension @since-2013
Feature: Sections that are stored in one place and run in another

  Background:
    Given the object a.o from:
      """
              section code
      go      ldx  #count
              section data
      count   fdb  count
              section bss
      buffer  rmb  4
              section tail
              fdb  buffer
              export go,count
      """

  Rule: section NAME run HEX stores at the position, and gives symbols and relocations addresses from HEX

    Scenario Outline: The file has the stored addresses
      Given the file link.lnk with the lines `section code load C000 / section data run 100 / section bss run / section tail`
      When I run `lwlink -Wno-unloadable --format=<format> -o out.bin -s link.lnk a.o`
      Then the result is <bytes>
      And standard error holds empty

      Examples:
        | format | bytes                                                         |
        | raw    | 8E0100 0100 0102                                              |
        | raw2   | 8E0100 0100 0102                                              |
        | decb   | 00 0007 C000 8E0100 0100 0102 FF 0000 0000                    |
        | flex   | 02 C000 0007 8E0100 0100 0102 16 0000                         |
        | srec   | "S106C0008E0100" ... "S105C0030100" ... "S105C0050102" ...    |
        | ihex   | ":03C000008E0100" ... ":02C003000100" ... ":02C005000102" ... |

    Scenario Outline: A format that describes one image to an operating system refuses it
      Given the file link.lnk with the lines `section code / section data run 100 / entry go`
      When I run `lwlink --format=<format> -o out.bin -s link.lnk a.o`
      Then the exit status is 1
      And standard error contains `link.lnk:2: the <format> format`
      And the file out.bin does not exist

      Examples:
        | format  |
        | os9     |
        | lwex    |
        | uniflex |

    Scenario: A relative reference counts between run addresses, in both directions
      Given the object b.o from `section code / rom: lbsr ram / section data / ram: lbra rom`
      And the file link.lnk with the lines `section code load C000 / section data run 100`
      When I run `lwlink --raw -o out.bin -s link.lnk b.o`
      Then the result is 17 40FD 16 BEFD

    Scenario: A wildcard gives all that it places addresses one after another
      Given the object b.o from `section two / y: fdb y / section one / x: fdb x`
      And the file link.lnk with the lines `section * run 4000`
      When I run `lwlink --raw -o out.bin -s link.lnk b.o`
      Then the result is 4000 4002

    Scenario: A constant section keeps its values
      Given the object b.o from `import size / section code / fdb size`
      And the object k.o from `section _constant / size: equ 8 / export size`
      And the file link.lnk with the lines `section _constant run 100 / section * run`
      When I run `lwlink --raw -o out.bin -s link.lnk b.o k.o`
      Then the result is 0008

  Rule: Run addresses rise as the stored ones do, and padding has room in both

    Scenario Outline: Two instances, and a section that goes on from them
      Given the object b.o from `section data / x: fdb x / section tail / y: fdb y`
      And the object c.o from `section data / x: fdb x`
      And the file link.lnk with the lines `sectopt data padafter EE / section data run 100 <clause> / section tail run load 8000`
      When I run `lwlink -o out.bin -s link.lnk b.o c.o`
      Then the result is <blocks> 00 0002 8000 0105 FF 0000 0000

      Examples:
        | clause    | blocks                                 |
        | load C000 | 00 0005 C000 0100 0102 EE              |
        | high C005 | 00 0003 C002 0102 EE 00 0002 C000 0100 |

  Rule: The base symbol is the run address, and define loadsympat names the stored one

    Scenario Outline: For a section with no run address they are the same
      Given the object b.o from `import s_<name>,r_<name>,l_<name> / section tail / fdb s_<name>,r_<name>,l_<name>`
      And the file link.lnk:
        """
        define basesympat s_%s
        define lensympat l_%s
        define loadsympat r_%s
        section code load C000
        section data run 100
        section bss run
        section tail
        """
      When I run `lwlink --raw -o out.bin -s link.lnk a.o b.o`
      Then the result is 8E0100 0100 0102 <values>

      Examples:
        | name | values         |
        | data | 0100 C003 0002 |
        | code | C000 C000 0003 |
        | bss  | 0102 0102 0004 |

    Scenario: The error for a missing one names the line that defines it
      Given the object b.o from `import rom_data / section code / fdb rom_data`
      And the file link.lnk with the lines `section code / section data run 100 / section *`
      When I run `lwlink --error-format=text -s link.lnk a.o b.o`
      Then the command fails
      And standard error contains `define loadsympat rom_%s`

  Rule: Maps and debug information add the run address, only to a section that has one

    Background:
      Given the file link.lnk with the lines `section code load C000 / section data run 100 / section *`

    Scenario: The map
      When I run `lwlink --map=- -s link.lnk a.o`
      Then standard output has the lines `Section: code (a.o) load at C000, length 0003 / Section: data (a.o) load at C003, length 0002, run at 0100`
      And standard output has the lines `Symbol: count (a.o) = 0100`

    Scenario: Debug information
      When I run `lwlink --debug-info=- -s link.lnk a.o`
      Then standard output contains the JSON `"address":49152,"size":3,"file"`
      And standard output contains the JSON `"address":49155,"size":2,"runAddress":256,"file"`
      And standard output contains the JSON `"name":"count","kind":"export","value":256`

  Rule: Sections may share a run address, but a warning names one that runs on top of another kind

    Scenario Outline: section-overlap
      Given the file link.lnk with the lines `<script>`
      When I run `lwlink -s link.lnk a.o`
      Then the warning section-overlap is <verdict>

      Examples:
        | script                                                          | verdict   |
        | section code run 4000 / section data run 4000                   | not given |
        | section code load 4000 / section data run 4000                  | not given |
        | section code load 4000 / section data run 4001                  | given     |
        | section bss load 100 / section data run 100 load C000           | given     |
        | section code load 4000 / section bss run 4000                   | given     |
        | section bss load 102 / section data run 100 load C000           | not given |
        | section code run 100 load C000 / section data run 200 load C002 | given     |
        | section code load C000 / section bss run 100 / section data     | not given |

    Scenario Outline: address-overflow allows a file without addresses more than 64K of banks
      Given the file link.lnk with the lines `section code <clauses>`
      When I run `lwlink --format=<format> -s link.lnk a.o`
      Then the warning address-overflow is <verdict>

      Examples:
        | clauses             | format | verdict   |
        | run 8000 load 10000 | raw    | not given |
        | run 8000 load 10000 | decb   | given     |
        | run FFFE            | raw    | given     |

  Rule: entry-not-loaded: an entry symbol has its run address, where nothing may be yet

    Scenario Outline: The loader jumps there all the same
      Given the file link.lnk with the lines `section code load C000 / section data run 100 / entry <symbol>`
      When I run `lwlink -o out.bin -s link.lnk a.o`
      Then the result is ... FF 0000 <address>
      And the warning entry-not-loaded is <verdict>

      Examples:
        | symbol | address | verdict   |
        | count  | 0100    | given     |
        | go     | C000    | not given |

  Rule: run comes before load or high, and takes a number of 16 bits

    Scenario: After an address it is ignored like any other text, with a warning
      Given the file link.lnk with the lines `section data load 4000 run 100`
      When I run `lwlink --raw -o out.bin -s link.lnk a.o`
      Then the result is 4000
      And the warning ignored-setting is given

    Scenario Outline: Anything else is an error on its line
      Given the file link.lnk with the lines `section code / section data <clause>`
      When I run `lwlink -s link.lnk a.o`
      Then the exit status is 1
      And standard error matches `lwlink: error: link\.lnk:2: .*\n`

      Examples:
        | clause      |
        | run         |
        | run $100    |
        | run 10000   |
        | run -1      |
        | run there   |
        | run 100 200 |
