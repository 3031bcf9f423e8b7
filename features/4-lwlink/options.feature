@manual-4.1
Feature: The options of lwlink

  Background:
    Given the object main.o from `section code / nop / go: rts / export go / section data / fcb 7`

  Rule: The output is a DECB file named a.out unless options say otherwise

    Scenario: No options
      When I run `lwlink main.o`
      Then the file a.out holds 00 0003 2000 12 39 07 FF 0000 2000

    Scenario Outline: The name and the format; the last choice wins
      When I run `lwlink <options> main.o`
      Then the result is <result>

      Examples:
        | options                        | result                             |
        | --output=out.bin --raw         | 12 39 07                           |
        | -ro out.bin                    | 12 39 07                           |
        | -o out.bin -f RAW              | 12 39 07                           |
        | -o out.bin --decb --format=raw | 12 39 07                           |
        | -o out.bin -r --decb           | 00 0003 2000 12 39 07 FF 0000 2000 |
        | -o out.bin -r -b               | 00 0003 2000 12 39 07 FF 0000 2000 |
        | -o out.bin -r --debug          | 12 39 07                           |
        | -o out.bin -r -d               | 12 39 07                           |

    @erratum @since-2013
    Scenario Outline: There are nine formats, not two
      When I run `lwlink -o out.bin -e go <option> main.o`
      Then the result is <result>

      Examples:
        | option           | result                        |
        | --format=raw2    | 07 12 39                      |
        | --format=flex    | 02 0000 0003 07 12 39 16 0002 |
        | --flex           | 02 0000 0003 07 12 39 16 0002 |
        | -F               | 02 0000 0003 07 12 39 16 0002 |
        | --format=srec    | "S1" ...                      |
        | --format=ihex    | ":01" ...                     |
        | --format=lwex    | "LWEX" ...                    |
        | --format=lwex0   | "LWEX" ...                    |
        | --format=os9     | 87CD ...                      |
        | --format=uniflex | 0200 ...                      |

    @erratum
    Scenario: A detached argument is the next plain word, with options in between passed over
      When I run `lwlink -f -o raw out.bin main.o`
      Then the result is 12 39 07

    Scenario Outline: Refused command lines
      When I run `lwlink <words>`
      Then the command fails
      And the file a.out does not exist

      Examples:
        | words                       |
        | --raw                       |
        | --format=hex main.o         |
        | --nonsense main.o           |
        | missing.o                   |
        | --script=missing.lnk main.o |
        | -o no-folder/out.bin main.o |

  Rule: --script replaces the built-in layout

    Scenario Outline: A script that places only the data
      Given the file link.lnk with the lines `section data load 500`
      When I run `lwlink -o out.bin <option> main.o`
      Then the result is 00 0001 0500 07 FF 0000 0000

      Examples:
        | option            |
        | --script=link.lnk |
        | -s link.lnk       |

  Rule: --section-base places a section ahead of the built-in layout

    Scenario Outline: The address is hexadecimal, has 16 bits, and is 0 if it is missing
      When I run `lwlink -o out.bin --section-base=<setting> main.o`
      Then the result is 00 0001 <address> 07 00 0002 2000 12 39 FF 0000 2000

      Examples:
        | setting      | address |
        | data=e000    | E000    |
        | data=0x10400 | 0400    |
        | data         | 0000    |

    Scenario: It is ignored when there is a script
      Given the file link.lnk with the lines `section data`
      When I run `lwlink -o out.bin --section-base=data=e000 --script=link.lnk main.o`
      Then the result is 00 0001 0000 07 FF 0000 0000

    @erratum
    Scenario: A section that the built-in script names is placed twice, and keeps the built-in address
      When I run `lwlink -o out.bin --section-base=code=4000 main.o`
      Then the result is 00 0002 2000 12 39 00 0003 2000 12 39 07 FF 0000 2000

    Scenario: Where the built-in script has no address, the other sections follow on
      When I run `lwlink -o out.bin --flex --section-base=code=c000 main.o`
      Then the result is 02 C000 0003 12 39 07 16 0000

  @since-2013
  Rule: --entry gives the entry address: a number if it starts with a digit, otherwise a symbol

    Scenario Outline: It overrides the script
      When I run `lwlink -o out.bin <option> main.o`
      Then the result is 00 0003 2000 12 39 07 FF 0000 <entry>

      Examples:
        | option        | entry |
        | -e go         | 2001  |
        | --entry=0c000 | C000  |
        | -e 0x1234     | 1234  |
        | -e s_data     | 2002  |

    Scenario: The symbol must exist, even if the format has no entry address
      When I run `lwlink -o out.bin --raw -e c000 main.o`
      Then the result is an error

  Rule: --library names a library, which is looked for only in the folders of --library-path

    Background:
      Given the object user.o from `import put / section code / fdb put`
      And the object one.o from `section code / put: fcb 1 / export put`
      And the object two.o from `section code / put: fcb 2 / export put`
      And the folder lib
      And the folder root/lib
      When I run `lwar -c lib/libio.a one.o`
      And I run `lwar -c root/lib/libio.a two.o`

    Scenario Outline: The first folder that has it wins
      When I run `lwlink --raw -o out.bin <options> user.o`
      Then the result is <result>

      Examples:
        | options                            | result   |
        | --library-path=lib --library=io    | 01 0000  |
        | -lio -L missing -L root/lib -L lib | 02 0000  |
        | -Llib -l io                        | 01 0000  |
        | -lio                               | an error |
        | -Llib -lio -lmissing               | an error |

    @since-2013
    Scenario Outline: A colon gives the exact file name, and an equals sign stands for --sysroot
      When I run `lwlink --raw -o out.bin <options> user.o`
      Then the result is <result>

      Examples:
        | options                          | result  |
        | -Llib -l:libio.a                 | 01 0000 |
        | -L. -l:two.o                     | 02 0000 |
        | -L=lib -Llib --sysroot=root -lio | 02 0000 |

  Rule: Help, usage and version go to standard output

    Scenario Outline: Asking for help
      When I run `lwlink <option>`
      Then standard output contains `<text>`

      Examples:
        | option    | text                     |
        | --help    | --script                 |
        | -?        | --script                 |
        | --usage   | --script                 |
        | --version | lwlink from lwtools 4.25 |
        | -V        | lwlink from lwtools 4.25 |
