@extension @since-2013
Feature: Choosing the named warnings
  A named warning points out a pitfall that lwtools accepts in silence. Its first line ends in
  [-WNAME].

  Rule: -W options apply from left to right, and change no output

    Scenario Outline: One warning is on by default, and one is not
      When I assemble `fcb 300 / ldd #$12345` with <options>
      Then the result is 2C CC 2345
      And the warning truncated is <truncated>
      And the warning wide-operand is <wide-operand>

      Examples:
        | options              | truncated | wide-operand |
        | -Woverlap            | given     | not given    |
        | -Wall                | given     | given        |
        | -Wno-all             | not given | not given    |
        | -Wwide-operand       | given     | given        |
        | -Wall -Wno-truncated | not given | given        |
        | -Wno-truncated -Wall | given     | given        |
        | -W no-truncated      | not given | not given    |

    Scenario Outline: Each tool takes every name, and refuses others
      When I run `<tool> -Wtruncated -Wno-placed-twice -Wduplicate-member --version`
      Then the command succeeds
      When I run `<tool> -Wbogus --version`
      Then the exit status is 1

      Examples:
        | tool   |
        | lwasm  |
        | lwlink |
        | lwar   |

    Scenario: They do not affect the warnings that lwtools has too
      When I assemble `warning hello` with -Wno-all
      Then there is a warning on line 1

  Rule: Named warnings are not listed, and listing pragmas do not hide them

    Scenario: Under nolistcode
      When I assemble `pragma nolistcode / fcb 300,301 / pragma listcode / fcb 300` with --list
      Then the warning truncated is given on lines 2, 4
      And standard output does not contain `Warning`

    Scenario Outline: Reports on the source give none
      When I assemble `fcb 300` with <option>
      Then the warning truncated is not given

      Examples:
        | option       |
        | --depend     |
        | --preprocess |

  Rule: -Werror turns named warnings into errors

    Scenario: lwasm fails and writes nothing
      When I assemble `fcb 300` with -Werror
      Then the exit status is 1
      And the result is an error on line 1
      And the file out.bin does not exist

    Scenario Outline: It can be undone, and other warnings do not count
      When I assemble `<source>` with -Werror <option>
      Then the result is 2C

      Examples:
        | source                  | option         |
        | fcb 300                 | -Wno-error     |
        | fcb 300                 | -Wno-truncated |
        | fcb $2C / warning hello | -Wall          |

    Scenario: lwlink fails and writes nothing
      Given the object a.o from `section code / rts / section rodata / nop`
      And the file link.lnk with the lines `section code`
      When I run `lwlink -Werror -o out.bin -s link.lnk a.o`
      Then the exit status is 1
      And the file out.bin does not exist

    Scenario: lwar fails and changes nothing
      Given the file a with the bytes "1"
      And the file x.a with the bytes "LWAR1V" "a" 00 00000001 "0" 00
      When I run `lwar -Wall -Werror -a x.a a`
      Then the exit status is 1
      And the file x.a is unchanged
