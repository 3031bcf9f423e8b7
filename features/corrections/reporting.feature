@correction
Feature: Where and how things are reported

  @manual-3.6.5
  Rule: The warnings of a successful run go to standard error, in the chosen style
    Row: a warning in a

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
    Row: an included file that

    Scenario: Earlier errors are shown too, and reading stops
      When I assemble `bogus / include gone.inc / bogus`
      Then the result is errors on lines 1, 2

  @since-2013
  Rule: A line that cannot be sized is the one that is flagged
    Row: a line that cannot

    Scenario: The lines after it are not
      When I assemble `nop / rmb last-* / nop / last: nop`
      Then the result is an error on line 2 alone

  @manual-3.1 @manual-4.1 @manual-5.1
  Rule: The version line also names this product
    Row: `--version`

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
    Row: the text of a

    Scenario: A caret stands under the echo
      When I assemble `lda nowhere`
      Then the result is an error on line 1
      And standard error matches `(?s).*\nmain\.asm:00001  lda nowhere\n {20}\^.*`

  @since-2013
  Rule: The styles for editors give real files and lines
    Row: an error in a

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
    Row: `--error-format=json`; any `--error-format` for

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
    Row: `--depfile`, `--debug-info`

    Scenario: The program is the same
      When I assemble `nop` with --depfile=out.d --debug-info=out.json
      Then the result is 12
      And the file out.d contains `main.asm`
      And the file out.json contains the JSON `"size":1`

  @extension @since-2013
  Rule: A build can check that it fits, and run a section away from where it is stored
    Row: `ASSERT`, `--size-report`

    Scenario: None of these is refused
      Given the object a.o from `import r_data / section data / x: fdb x,r_data / assert *-x==4`
      And the file link.lnk with the lines `define loadsympat r_%s / section data run 100 load C000 / limit C004`
      When I run `lwlink --raw --size-report -o out.bin -s link.lnk a.o`
      Then the result is 0100 C000

  @extension @since-2013
  Rule: Every tool takes -W options
    Row: `-Wall`, `-Werror` and other

    Scenario Outline: They are not refused
      When I run `<tool> -Wall --version`
      Then the command succeeds

      Examples:
        | tool   |
        | lwasm  |
        | lwlink |
        | lwar   |

  @extension @since-2013
  Rule: lwlink can explain its errors
    Row: lwlink's messages on a

    Scenario: The text style names the likely cause
      Given the object a.o from `import putt / export put / section code / put: jsr putt`
      When I run `lwlink --error-format=text a.o`
      Then the command fails
      And standard error contains `did you mean put`

  @since-2013
  Rule: An undefined name in an ORG is one error
    Row: an undefined name in

    Scenario: Later lines are not flagged
      When I assemble `org gone / nop / nop`
      Then the result is an error on line 1 alone

  @since-2013
  Rule: Follow-on errors differ
    Row: any source with errors

    Scenario: A refused line still defines its label
      When I assemble `a: lda #, / fdb a`
      Then the result is an error on line 1 alone

  @since-2013
  Rule: Reports follow a forward reference to a local name
    Row: in `obj`, reports on

    Scenario: After an export and a relocation
      When I assemble `section c / export k / k: fdb k / e: equ x@ / x@: nop` with --obj --symbol-dump=out.sym
      Then the file out.sym has the lines `e EQU $0002`

  @since-2013
  Rule: A label on a SECTION line is listed at its offset
    Row: a label on a

    Scenario: In a section that is opened again
      When I assemble `section a / nop / section b / again: section a` with --obj --list=out.lst
      Then the file out.lst contains `0001                  (         main.asm):00004`

  @since-2013
  Rule: A section label times an import is incomplete
    Row: a symbol that is

    Scenario: In the dump
      When I assemble `import x / section c / l: nop / p: equ l*x` with --obj --symbol-dump=out.sym
      Then the file out.sym has the lines `p EQU 0 ; <<incomplete>>`

  @since-2013
  Rule: A run that lists dependencies still reports
    Row: `--depend` with a listing

    Scenario: The dump and the warning
      When I assemble `nop / b: lda >1,x` with --depend --symbol-dump=out.sym --pragma=operandsizewarning
      Then the file out.sym reads `b EQU $0001`
      And there is a warning on line 2
