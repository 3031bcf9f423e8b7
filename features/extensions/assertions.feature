@extension @since-2013
Feature: ASSERT

  Rule: The condition is checked once all addresses are final

    Scenario Outline: One that holds makes no bytes
      When I assemble `<source>`
      Then the result is <bytes>

      Examples:
        | source                                                                        | bytes   |
        | assert last-first==3 / first: jmp first / last:                               | 7E0000  |
        | pragma autobranchlength,noforwardrefmax / lbra last / assert *==2 / last: nop | 2000 12 |
        | org base / nop / assert *==$4001,"moved" / base: equ $4000                    | 12      |
        | rmb count / assert *==2 / nop / count: equ 2                                  | 0000 12 |
        | ASSERT -1 / nop                                                               | 12      |

    Scenario Outline: One that does not is an error on its line, and nothing is written
      When I assemble `<source>`
      Then the result is an error on line 2 alone
      And the file out.bin does not exist

      Examples:
        | source                            |
        | nop / assert 0                    |
        | nop / assert last<2 / nop / last: |
        | nop / assert nowhere==1           |
        | nop / assert 1/zero / zero: equ 0 |
        | pragma nooutput / assert 0        |

    Scenario: Every failure is reported, along with values that do not fit
      When I assemble `assert 0 / lda #300 / assert 1 / assert 0`
      Then the result is errors on lines 1, 2, 4

  Rule: A failure gives the text and the values of the parts

    Scenario: The sides of each comparison, and then the symbols
      When I assemble `org $3F00 / first: zmb 300 / last: / assert last-first<=256&&*<=$8000,"the table; it must fit a page"`
      Then the command fails
      And standard error contains `Assertion failed: the table; it must fit a page`
      And standard error has the lines:
        """
          note: last-first is 300 ($012C)
          note: * is 16428 ($402C)
          note: last is 16428 ($402C)
          note: first is 16128 ($3F00)
        """

    Scenario: With no text, the condition stands for it
      When I assemble `n: equ 3 / assert n==4  a comment`
      Then the command fails
      And standard error has the lines `main.asm(2) : ERROR : Assertion failed: n==4`
      And standard error contains `n is 3`

  Rule: Blanks may stand inside the condition, so none can cut it short

    Scenario Outline: It ends at the first blank that no operator follows
      When I assemble `n: equ 3 / assert <operand>`
      Then the command <verdict>

      Examples:
        | operand                      | verdict  |
        | n == 3                       | succeeds |
        | n == 4                       | fails    |
        | n * 2 == 7                   | fails    |
        | ( n + 1 ) == 4 , "text" more | succeeds |
        | n == 3 is a comment          | succeeds |
        | n == 4 is a comment          | fails    |
        | n==3 ; && 0                  | succeeds |
        | n+29==' «20»is a blank       | succeeds |

    Scenario Outline: A malformed operand is an error
      When I assemble `<source>`
      Then the result is an error on line 2 alone

      Examples:
        | source                              |
        | nop / assert                        |
        | nop / assert 1 = 1                  |
        | nop / assert (1 is true)            |
        | nop / assert 1,text                 |
        | nop / assert 1,"text                |
        | nop / assert 1,"text"x              |
        | pragma newsource / assert 1 comment |

  Rule: Names mean what they would in any operand on that line

    Scenario Outline: Each of these holds
      When I assemble `<source>`
      Then the command succeeds

      Examples:
        | source                                                                                     |
        | n: set 1 / assert n==1&&last==0 / n: set 2 / last:                                         |
        | assert n==1 / n: set 1 / if 1 / endc / n: set 2                                            |
        | assert x@==1 / nop / x@: nop / ^ / x@: nop / assert x@==2                                  |
        | org $100 / phase $8000 / nop / assert *==$8001 / dephase / assert *==$101                  |
        | nop / here: assert here==1                                                                 |
        | ^! nop / assert >-<==1 / ^! nop                                                            |
        | point: struct / x: rmb 2 / assert size==3 / y: rmb 1 / endstruct / size: equ sizeof{point} |
        | if 0 / assert 0 / endc                                                                     |
        | check: macro / assert 0 / endm                                                             |
        | end / assert 0                                                                             |

    Scenario: In a macro it is checked for each call
      When I assemble `fits: macro / assert \1<256,"\1 is too big" / endm / fits 255 / fits 256`
      Then the result is an error at fits:1
      And standard error contains `256 is too big`
      And standard error does not contain `255`

  Rule: It has no effect on sizing

    Scenario Outline: The bytes are those without it
      When I assemble `<before> / <after>`
      Then the result is <bytes>
      When I assemble `<before> / assert <condition> / <after>`
      Then the result is <bytes>

      Examples:
        | before                              | condition | after                         | bytes      |
        | lda n / n: set 1                    | n==1      | n: set 2                      | B60002     |
        | lda page                            | page<256  | page: equ 5                   | B60005     |
        | pragma qrts / org 200 / rts / rmb n | *==202    | org 202 / beq ?rts / n: equ 1 | 39 00 27FC |

  Rule: A macro or structure named assert wins, and it is still a good label

    Scenario Outline: Sources that have their own
      When I assemble `<source>`
      Then the result is <bytes>

      Examples:
        | source                                                                                    | bytes      |
        | assert: macro / fcb \1 / endm / assert 0 / ASSERT 7                                       | 00 07      |
        | pragma noshadow / ASSERT: macro / fcb \1 / endm / assert 0                                | 00         |
        | assert 1 / assert: macro / nop / endm / assert 0                                          | 12         |
        | assert: macro / nop / ??assert \1 / endm / assert 1                                       | 12         |
        | assert: struct / x: rmb 2 / endstruct / one: assert / fcb sizeof{one}                     | 0000 02    |
        | assert: struct / x: rmb 2 / endstruct / s: struct / y: assert / endstruct / fcb sizeof{s} | 02         |
        | nop / ^assert nop / fdb assert                                                            | 12 12 0001 |
        | nop / ^assert / fdb assert                                                                | 12 0001    |
        | nop / ^ assert: nop / fdb assert                                                          | 12 12 0001 |
        | ^assert equ 5 / assert assert==5 / fcb assert                                             | 05         |
        | ^ assert=5 / fcb assert                                                                   | 05         |

  Rule: In an object, a condition that is not a number is an error that says so

    Scenario: The difference of two addresses in a section is a number
      When I assemble `section code / first: nop / assert last-first<=2 / nop / last:` with --obj
      Then section code has the contents `12 12`
      And section code has the relocations `none`

    Scenario Outline: An address or an import is not
      When I assemble `<first> / section code / assert <condition>` with --obj
      Then the result is an error on line 3 alone
      And standard error matches `(?s).*not a number.*<cause>.*`

      Examples:
        | first              | condition | cause        |
        | import ext         | *<$4000   | section code |
        | import ext         | ext==1    | import ext   |
        | pragma undefextern | ext       | import ext   |

  Rule: Reports show the line, and those that only read the source do not check it

    Scenario: The listing
      When I assemble `nop / assert *==1` with --list
      Then standard output matches `(?s).*\n {22}\( +main\.asm\):00002 +assert \*==1\n`

    Scenario Outline: --depend and --preprocess
      When I assemble `assert 0,"no"` with <option>
      Then standard error holds empty
      And standard output contains `<text>`

      Examples:
        | option       | text          |
        | --depend     | main.asm      |
        | --preprocess | assert 0,"no" |
