@manual-3.6.1
Feature: Data directives

  Rule: FCB, FDB and FQB store each item in 1, 2 or 4 bytes, high byte first

    Scenario Outline: The directives and their aliases
      When I assemble `<directive> $12345678,-2`
      Then the result is <bytes>

      Examples:
        | directive | bytes             |
        | fcb       | 78 FE             |
        | .db       | 78 FE             |
        | .byte     | 78 FE             |
        | fdb       | 5678 FFFE         |
        | .dw       | 5678 FFFE         |
        | .word     | 5678 FFFE         |
        | fqb       | 12345678 FFFFFFFE |
        | .quad     | 12345678 FFFFFFFE |
        | .4byte    | 12345678 FFFFFFFE |

    Scenario Outline: Items are expressions, and none may be missing
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source       | result             |
        | fcb 256,-129 | 00 7F              |
        | fcb "AB"     | 42                 |
        | fcb "Hello"  | an error on line 1 |
        | fcb          | an error on line 1 |
        | fdb 1,       | an error on line 1 |
        | fqb 1,,2     | an error on line 1 |

  @since-2013
  Rule: FDBS stores the low byte, then the value divided by 256

    Scenario Outline: The division rounds toward zero
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source           | result      |
        | fdbs $1234,$FFFF | 34 12 FF FF |
        | fdbs -1          | FF 00       |
        | fdbs -257        | FF FF       |

  Rule: FCC stores a string, FCN adds a zero, and FCS sets bit 7 of the last byte

    Scenario Outline: The directives and their aliases
      When I assemble `<directive> "Hi"`
      Then the result is <bytes>

      Examples:
        | directive | bytes    |
        | fcc       | 48 69    |
        | .ascii    | 48 69    |
        | .str      | 48 69    |
        | fcn       | 48 69 00 |
        | fcz       | 48 69 00 |
        | .asciz    | 48 69 00 |
        | .strz     | 48 69 00 |
        | fcs       | 48 E9    |
        | .ascis    | 48 E9    |
        | .strs     | 48 E9    |

    Scenario Outline: The first character is the delimiter, and there is only one string
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source     | result             |
        | fcc /a"b/  | 61 22 62           |
        | fcc ;a b;  | 61 20 62           |
        | fcc 5,hi5  | 2C 68 69           |
        | fcc "\\n"  | 5C 6E              |
        | fcc ""     | empty              |
        | fcn ""     | 00                 |
        | fcc "open  | an error on line 1 |
        | fcc        | an error on line 1 |
        | fcc "a""b" | an error on line 1 |
        | fcc "a",0  | an error on line 1 |

  Rule: ZMB and its kin store zeros; RMB and its kin only move the address

    Scenario Outline: Zeros are part of the program
      When I assemble `<directive> 2 / fcb 1` with --decb
      Then the result is 00 <length> 0000 <zeros> 01 FF 0000 0000

      Examples:
        | directive | length | zeros |
        | zmb       | 0003   | 00*2  |
        | bsz       | 0003   | 00*2  |
        | fzb       | 0003   | 00*2  |
        | zmd       | 0005   | 00*4  |
        | zmq       | 0009   | 00*8  |

    Scenario Outline: Reserved space is not
      When I assemble `<directive> 2 / fcb 1` with --decb
      Then the result is 00 0001 <address> 01 FF 0000 0000

      Examples:
        | directive | address |
        | rmb       | 0002    |
        | .blkb     | 0002    |
        | .ds       | 0002    |
        | .rs       | 0002    |
        | rmd       | 0004    |
        | rmw       | 0004    |
        | rmq       | 0008    |

    Scenario Outline: A count is required, and may be 0 but not negative
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source        | result             |
        | rmb 0 / zmb 0 | empty              |
        | rmb -1        | an error on line 1 |
        | zmd -1        | an error on line 1 |
        | rmb           | an error on line 1 |
        | zmb 1,2       | an error on line 1 |

    @erratum
    Scenario Outline: A count may refer forward
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                   | result   |
        | rmb n / fcb * / n: equ 2 | 00 00 02 |
        | zmd n / fcb * / n: equ 2 | 00*4 04  |

    @erratum
    Scenario Outline: Reserved bytes have a definite value wherever they are written: zero
      When I assemble `fcb 1 / rmb 2 / fcb 2` with --format=<format>
      Then the result is <result>

      Examples:
        | format | result      |
        | raw    | 01 00 00 02 |
        | abs    | 01 00 00 02 |
        | os9    | 01 02       |

  @erratum
  Rule: FILL takes the value first and the count second

    Scenario Outline: Both are required, and may refer forward
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                         | result             |
        | fill $FF,3                     | FF FF FF           |
        | fill $1234,1                   | 34                 |
        | fill 1,0                       | empty              |
        | fill v,n / v: equ 7 / n: equ 2 | 07 07              |
        | nop / fill $FF,4-*             | 12 FF FF FF        |
        | fill 1,-1                      | an error on line 1 |
        | fill 1                         | an error on line 1 |
        | fill                           | an error on line 1 |

  Rule: INCLUDEBIN copies the bytes of a file

    Background:
      Given the file data.bin with the bytes 00 0D 0A 1A FF

    Scenario Outline: The name may be quoted
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                      | result             |
        | includebin data.bin / fcb * | 00 0D 0A 1A FF 05  |
        | includebin "data.bin"       | 00 0D 0A 1A FF     |
        | includebin 'data.bin'       | 00 0D 0A 1A FF     |
        | includebin gone.bin         | an error on line 1 |
        | includebin                  | an error on line 1 |

    @since-2013
    Scenario Outline: An offset and a length choose a part
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                           | result             |
        | includebin data.bin,3            | 1A FF              |
        | includebin data.bin,-1           | FF                 |
        | includebin data.bin,1,2          | 0D 0A              |
        | includebin "data.bin",1,0        | empty              |
        | includebin data.bin,5            | empty              |
        | includebin data.bin,n / n: equ 4 | FF                 |
        | includebin data.bin,6            | an error on line 1 |
        | includebin data.bin,-6           | an error on line 1 |
        | includebin data.bin,1,5          | an error on line 1 |

    Scenario: The include path is searched
      Given the file lib/more.bin with the bytes 07
      When I assemble `includebin more.bin` with -I lib
      Then the result is 07

    @erratum
    Scenario: The file is looked for beside the source, not in the current folder
      Given the file src/data.bin with the bytes 42
      And the file src/prog.asm with the source `includebin data.bin`
      When I run `lwasm --raw -o out.bin src/prog.asm`
      Then the result is 42

  @since-2013
  Rule: DTS and DTB store the time of the assembly

    Scenario: DTS is 24 characters of text
      When I assemble `dts`
      Then the file out.bin matches `[A-Z][a-z]{2} [A-Z][a-z]{2} [ 1-3]\d [0-2]\d:[0-5]\d:[0-6]\d \d{4}`

    Scenario: DTB is the year less 1900, the month, day, hour, minute and second
      When I assemble `dtb`
      Then the file out.bin matches `[\x46-\xFF][\x01-\x0C][\x01-\x1F][\x00-\x17][\x00-\x3B][\x00-\x3C]`
