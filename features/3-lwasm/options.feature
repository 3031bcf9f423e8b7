@manual-3.1
Feature: The options of lwasm

  Background:
    Given the file main.asm with the source `org $1000 / go: fcb 1 / end go`

  Rule: The output is a DECB file named a.out unless options say otherwise

    Scenario: No options
      When I run `lwasm main.asm`
      Then the file a.out holds 00 0001 1000 01 FF 0000 1000

    Scenario Outline: Naming the output
      When I run `lwasm --raw <option> main.asm`
      Then the file <name> holds 01
      And the file a.out does not exist

      Examples:
        | option               | name  |
        | -o x.bin             | x.bin |
        | -ox.bin              | x.bin |
        | --output=x.bin       | x.bin |
        | --output=x=y         | x=y   |
        | -o=x                 | =x    |
        | -o -                 | -     |
        | -o first -o last     | last  |
        | --no-output -o x.bin | x.bin |

    @since-2013
    Scenario: --no-output assembles but writes no program
      When I run `lwasm -o out.bin --no-output main.asm`
      Then the file out.bin does not exist

  Rule: The format is chosen by name, in any case, or by a shortcut; the last choice wins

    Scenario Outline: Raw, DECB and object files
      When I run `lwasm -o out.bin <options> main.asm`
      Then the result is <result>

      Examples:
        | options          | result                       |
        | --raw            | 01                           |
        | -r               | 01                           |
        | --format=raw     | 01                           |
        | -f RAW           | 01                           |
        | --decb --raw     | 01                           |
        | --raw --decb     | 00 0001 1000 01 FF 0000 1000 |
        | -r -b            | 00 0001 1000 01 FF 0000 1000 |
        | -r --format=DeCb | 00 0001 1000 01 FF 0000 1000 |
        | --format=os9     | 01                           |
        | --format=bin     | an error                     |
        | --format=raw2    | an error                     |
        | --os9            | an error                     |

    Scenario Outline: --obj is --format=obj
      When I assemble `x: equ 1` with <option>
      Then the result is "LWOBJ16" 00 00

      Examples:
        | option       |
        | --obj        |
        | --format=obj |

    @erratum @since-2013
    Scenario Outline: There are nine more formats than raw, decb, os9 and obj
      When I run `lwasm -o out.bin <option> main.asm`
      Then the result is <result>

      Examples:
        | option          | result                     |
        | --format=rawrel | 00*4096 01                 |
        | --format=abs    | 01                         |
        | --format=dragon | 55 02 1000 0001 1000 AA 01 |
        | --format=flex   | 02 1000 01 01 16 0000      |
        | --format=basic  | "10 READ A,B" ...          |
        | --format=hex    | 0D0A "1000:01"             |
        | --format=srec   | "S0" ...                   |
        | --format=ihex   | ":01100000" ...            |
        | --format=lwmod  | 8FCF ...                   |

  Rule: The processor and the pragmas are set from left to right

    Scenario Outline: CLRD exists only on the 6309
      When I assemble `clrd` with <options>
      Then the result is <result>

      Examples:
        | options              | result             |
        | --6309               | 10 4F              |
        | --6809               | an error on line 1 |
        | -9                   | an error on line 1 |
        | -9 -3                | 10 4F              |
        | --pragma=6809 --6309 | 10 4F              |
        | -9 -p 6309           | 10 4F              |

    Scenario Outline: Pragma lists add up and ignore case
      When I assemble `fcc "\t"` with <options>
      Then the result is <result>

      Examples:
        | options                   | result   |
        | --pragma=cescapes         | 09       |
        | -p pcaspcr,CESCAPES       | 09       |
        | -p cescapes -p pcaspcr    | 09       |
        | -p cescapes -p nocescapes | 5C 74    |
        | --pragma=bogus            | an error |
        | --pragma=cescapes,        | an error |

    @since-2013
    Scenario Outline: --6800compat is the pragma of that name
      When I assemble `inx` with <options>
      Then the result is <result>

      Examples:
        | options                     | result             |
        | --6800compat                | 30 01              |
        | --6800compat -pno6800compat | an error on line 1 |

    @since-2013
    Scenario Outline: --format=os9 acts as the pragma dollarnotlocal at its place
      When I assemble `a$b: equ 1 / ^ / fcb a$b` with <options>
      Then the result is <result>

      Examples:
        | options                           | result             |
        | --format=os9 --raw                | 01                 |
        | --pragma=dollarlocal --format=os9 | 01                 |
        | --format=os9 --pragma=dollarlocal | an error on line 3 |

  Rule: -D defines a symbol as SET would, with 1 as the default value

    Scenario Outline: Defining
      When I assemble `<source>` with <options>
      Then the result is <result>

      Examples:
        | options                         | source                   | result             |
        | -DN                             | fcb N                    | 01                 |
        | -D N=12                         | fcb N                    | 0C                 |
        | --define=N=3 --define=M=4       | fcb N,M                  | 03 04              |
        | -DN=1 -DN=2                     | fcb N                    | 02                 |
        | -DN=1                           | fcb N / N: set 5 / fcb N | 01 05              |
        | -DN                             | N: equ 1                 | an error on line 1 |
        | -DN                             | N: nop                   | an error on line 1 |
        | --pragma=nosymbolcase -DLevel=2 | fcb LEVEL                | 02                 |
        | -DLevel=2 --pragma=nosymbolcase | fcb LEVEL                | an error on line 1 |

    @erratum
    Scenario Outline: The value is a number in the style of C, read as far as it goes
      When I assemble `fqb N` with '-DN=<value>'
      Then the result is <result>

      Examples:
        | value                | result   |
        | 0x1f                 | 0000001F |
        | 010                  | 00000008 |
        | 09                   | 00000000 |
        | -2                   | FFFFFFFE |
        | +7                   | 00000007 |
        | -0x10                | FFFFFFF0 |
        | 12+3                 | 0000000C |
        | $10                  | 00000000 |
        | %11                  | 00000000 |
        | A                    | 00000000 |
        |                      | 00000000 |
        | 4294967297           | 00000001 |
        | 99999999999999999999 | FFFFFFFF |

  Rule: -I adds a folder to the end of the include path

    Scenario Outline: The first folder that has the file wins
      Given the file one/n.inc with the source `fcb 1`
      And the file two/n.inc with the source `fcb 2`
      When I assemble `include n.inc` with <options>
      Then the result is <result>

      Examples:
        | options                 | result |
        | -I one --includedir=two | 01     |
        | --includedir=two -Ione  | 02     |
        | -I missing -I two/      | 02     |

  Rule: Help, usage and version go to standard output, and nothing is assembled

    Scenario Outline: Asking for help
      When I run `lwasm <option> main.asm`
      Then standard output contains `<text>`
      And the file a.out does not exist

      Examples:
        | option    | text                    |
        | --help    | --format                |
        | -?        | --format                |
        | --usage   | --format                |
        | --version | lwasm from lwtools 4.25 |
        | -V        | lwasm from lwtools 4.25 |

  Rule: Debugging does not change the output

    Scenario Outline: The level is optional
      When I run `lwasm --raw -o out.bin <option> main.asm`
      Then the result is 01

      Examples:
        | option  |
        | -d      |
        | --debug |

    @erratum
    Scenario Outline: A level can be given, and is set rather than raised
      When I run `lwasm --raw -o out.bin <option> main.asm`
      Then the result is 01

      Examples:
        | option    |
        | -d0       |
        | --debug=0 |
