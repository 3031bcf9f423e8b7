@correction
Feature: Where and how things are reported

  @manual-3.6.5
  Rule: The warnings of a successful run go to standard error, in the chosen style

    Scenario Outline: Standard output stays clean
      When I assemble `warning hello` with --error-format=<style>
      Then standard error contains `<start>`
      And standard output holds empty

      Examples:
        | style | start                         |
        | lwasm | main.asm(1) : WARNING :       |
        | gcc   | main.asm:1: warning:          |
        | vs    | /main.asm(1): warning LW1003: |

    Scenario: A listing on standard output has them as well
      When I assemble `warning hello` with --list
      Then there is a warning on line 1
      And standard output has the lines `Warning: Error hello`

    Scenario: A dependency list does not
      When I assemble `warning hello` with --depend
      Then there is a warning on line 1
      And standard output reads `main.asm`

  @manual-3.6.5
  Rule: An include that is not found is an error on its line

    Scenario: Earlier errors are shown too, and reading stops
      When I assemble `bogus / include gone.inc / bogus`
      Then the result is errors on lines 1, 2

  @since-2013
  Rule: A line that cannot be sized is the one that is flagged

    Scenario: The lines after it are not
      When I assemble `nop / rmb last-* / nop / last: nop`
      Then the result is an error on line 2 alone

  @manual-3.1 @manual-4.1 @manual-5.1
  Rule: The version line also names this product

    Scenario Outline: After the words that lwtools prints
      When I run `<tool> --version`
      Then standard output matches `<tool> from lwtools 4\.25 \(.+\)\n`

      Examples:
        | tool   |
        | lwasm  |
        | lwlink |
        | lwar   |

  @since-2013
  Rule: A message marks the place in the line

    Scenario: A caret stands under the echo
      When I assemble `lda nowhere`
      Then the result is an error on line 1
      And standard error matches `(?s).*\nmain\.asm:00001  lda nowhere\n {20}\^.*`

  @since-2013
  Rule: The styles for editors give real files and lines

    Scenario Outline: An error in a macro of an included file, and its call
      Given the file lib/a.inc with the source `nop / m: macro / bogus / endm`
      When I assemble `include a.inc / m` with -Ilib --error-format=<style>
      Then the command fails
      And standard error contains `<error>`
      And standard error has the lines `<call> note: m is called here`

      Examples:
        | style | error                            | call               |
        | gcc   | lib/a.inc:3: error:              | main.asm:2:        |
        | vs    | «cwd»/lib/a.inc(3): error LW0032 | «cwd»/main.asm(2): |

  @extension @since-2013
  Rule: Every tool can report in JSON

    Scenario Outline: A missing file
      When I run `<command> --error-format=json`
      Then the command fails
      And standard error contains the JSON `"severity":"error"`

      Examples:
        | command           |
        | lwasm missing.asm |
        | lwlink missing.o  |
        | lwar -l missing.a |

  @extension @since-2013
  Rule: lwasm writes files for Make and for debuggers while it assembles

    Scenario: The program is the same
      When I assemble `nop` with --depfile=out.d --debug-info=out.json
      Then the result is 12
      And the file out.d contains `main.asm`
      And the file out.json contains the JSON `"size":1`

  @extension @since-2013
  Rule: Every tool takes -W options

    Scenario Outline: They are not refused
      When I run `<tool> -Wall --version`
      Then the command succeeds

      Examples:
        | tool   |
        | lwasm  |
        | lwlink |
        | lwar   |
