@manual-3.3
Feature: The format of a source line
  A line is an optional label, an operation, its operand and a comment. In the tables, ^ marks a
  line that starts in column 1.

  Rule: A line ends at LF, CR, CR LF or LF CR

    Scenario Outline: Each ending counts as one line
      Given the file main.asm with the bytes " nop" <ending> " bogus"
      When I run `lwasm main.asm`
      Then the result is an error on line <line>

      Examples:
        | ending      | line |
        | 0A          | 2    |
        | 0D          | 2    |
        | 0D 0A       | 2    |
        | 0A 0D       | 2    |
        | 0D 0D       | 3    |
        | 0D 0A 0D 0A | 3    |
        | 0A 0D 0A    | 3    |

  Rule: Source is bytes, and only the first 2048 of a line count

    Scenario Outline: Unusual bytes
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source              | result             |
        | fcb«09»1«0B»text    | 01                 |
        | ^«0C»nop            | 12                 |
        | fcb 1«00»,2         | 01                 |
        | fcc "«E9 FF»" «80»  | E9 FF              |
        | ^«20*2042»fcb 12    | 0C                 |
        | ^«20*2043»fcb 12    | 01                 |
        | fcb 1 / ^«1A» / nop | an error on line 2 |
        | nop / end / ^«1A»   | 12                 |

  Rule: A word in column 1 is a label

    Scenario Outline: Labels and operations
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                   | result             |
        | ^start nop / fdb start   | 12 0000            |
        | nop / ^alone / fdb alone | 12 0001            |
        | ^nop                     | empty              |
        | lab nop                  | an error on line 1 |
        | ^lab comment             | an error on line 1 |
        | ^lab ; comment / fcb lab | 00                 |
        | ^lab * comment / fcb lab | 00                 |
        | ^lab;comment             | an error on line 1 |

    @erratum
    Scenario Outline: A label may end in a colon, and may be indented if it does or if it touches an equals sign
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source               | result             |
        | ^lab:nop / fcb lab   | 12 00              |
        | ^ lab: nop / fcb lab | 12 00              |
        | ^v=1 / fcb v         | 01                 |
        | ^v = 1 / fcb v       | 01                 |
        | ^v:=1 / fcb v        | 01                 |
        | ^ v=1 / fcb v        | 01                 |
        | ^ v = 1              | an error on line 1 |
        | ^lab : nop           | an error on line 1 |
        | ^lab:: nop           | an error on line 1 |
        | ^: nop               | an error on line 1 |
        | ^=1                  | an error on line 1 |

  Rule: Operations and registers ignore case, and symbols do not

    Scenario Outline: Letter case
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                        | result             |
        | LdA ,X / PSHS a,B             | A6 84 34 06        |
        | n: equ 1 / N: equ 2 / FCB n,N | 01 02              |
        | n: equ 1 / fcb N              | an error on line 2 |

  Rule: A line that starts with *, ; or # is a comment

    Scenario Outline: Comment lines
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source      | result |
        | ^* nop      | empty  |
        | ^; nop      | empty  |
        | ^# 10 "x.c" | empty  |
        | * nop       | empty  |
        | ;note: nop  | empty  |

    @erratum
    Scenario Outline: A # also starts a comment after white space or a label
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source               | result |
        | # nop                | empty  |
        | ^lab # nop / fcb lab | 00     |

  Rule: White space ends the operand, and the rest is a comment

    Scenario Outline: Comments need no marker
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source           | result             |
        | lda #1 load it   | 86 01              |
        | lda #1 ; load it | 86 01              |
        | clra #1          | 4F                 |
        | fcb 1 ,2         | 01                 |
        | fcb 1 +2         | 01                 |
        | fcb 1, 2         | an error on line 1 |
        | fcb 1+ 2         | an error on line 1 |
        | fcb ; text       | an error on line 1 |
        | fcc "a b" text   | 61 20 62           |

    @erratum
    Scenario Outline: A comment marker must have white space before it
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source      | result             |
        | lda #1;text | an error on line 1 |
        | nop;text    | an error on line 1 |

    @erratum
    Scenario: A character constant can be a blank
      When I assemble `fcb ' ,1`
      Then the result is 20 01

  Rule: Digits and one white-space character at the start of a line are a line number

    Scenario Outline: Column 1 comes after them
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                   | result             |
        | ^10  nop                 | 12                 |
        | ^10 nop                  | empty              |
        | ^10 go nop / ^20  fdb go | 12 0000            |
        | ^10 * comment            | empty              |
        | ^10x nop                 | an error on line 1 |
        | ^500  nop / ^600  bogus  | an error on line 2 |

  @since-2013
  Rule: Under newsource an operand may hold blanks, and a comment needs a semicolon

    @erratum
    Scenario: Blanks in expressions and operands
      When I assemble:
        """
                pragma newsource
        size    equ  ( 12 - 4 ) / 2  ; four
                lda  size + 1 , x;comment
                fcb  2 * 3 , size
        """
      Then the result is A6 05 06 04

    Scenario Outline: What is allowed where
      When I assemble `<source>` with --pragma=newsource
      Then the result is <result>

      Examples:
        | source          | result             |
        | lda [ 5 , x]    | A6 98 05           |
        | lda # 5         | 86 05              |
        | lda < 5         | 96 05              |
        | lda , - x       | A6 82              |
        | lda ,x +        | A6 80              |
        | lda [ a , x ]   | A6 96              |
        | lda [ $1234 ]   | A6 9F 1234         |
        | pshs a , b      | 34 06              |
        | tfr a , b       | 1F 89              |
        | nop ; comment   | 12                 |
        | nop # comment   | 12                 |
        | nam any words   | empty              |
        | nop comment     | an error on line 1 |
        | lda #1 comment  | an error on line 1 |
        | fcb 1 # comment | an error on line 1 |
        | fcb 1 2         | an error on line 1 |
        | lda [5,x ]      | an error on line 1 |
        | ^10  nop        | an error on line 1 |
