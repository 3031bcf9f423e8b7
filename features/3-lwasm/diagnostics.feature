@since-2013
Feature: Errors and warnings

  Rule: An error gives its source name and line on standard error, then the line itself

    Scenario: Every faulty line is reported
      When I assemble `bogus / nop / lda #1;text`
      Then the result is errors on lines 1, 3
      And standard error contains `main.asm:00001  bogus`

    Scenario: An included file goes by the name that the directive gives it
      Given the file lib/defs.inc with the source `nop / bogus`
      When I assemble `include defs.inc` with -I lib
      Then the result is an error at defs.inc:2
      And standard error contains `include:defs.inc:00002  bogus`

    Scenario: A macro expansion goes by the name in the call, and counts its own lines
      When I assemble `put: macro / nop / bogus / endm / PUT`
      Then the result is an error at PUT:2

    Scenario: Listing pragmas do not hide errors
      When I assemble `pragma nolist,nolistcode / bogus`
      Then the result is an error on line 2

  Rule: The texts that build scripts look for are fixed

    Scenario Outline: Some errors start with certain words
      When I assemble `<source>`
      Then the command fails
      And standard error contains `main.asm(1) : ERROR : <start>`

      Examples:
        | source                       | start          |
        | bne far / rmb 200 / far: rts | Byte overflow  |
        | lda #300                     | Byte overflow  |
        | fcb ,                        | Bad expression |
        | bogus                        | Bad opcode     |
        | lda #                        | Bad operand    |
        | pshs s                       | Bad register   |
        | 1x: nop                      | Bad symbol     |

    Scenario Outline: Others have a fixed text
      When I assemble `<source>`
      Then the command fails
      And standard error has the lines `main.asm(2) : ERROR : <text>`

      Examples:
        | source              | text                        |
        | n: nop / n: nop     | Multiply defined symbol (n) |
        | nop / jmp nowhere   | Undefined symbol nowhere    |
        | nop / error too big | User Specified: too big     |

  Rule: A failed run changes no file

    Scenario: The old output stays, and no report is made
      Given the file out.bin with the bytes "old"
      When I assemble `bogus` with --list=out.lst --map=out.map
      Then the result is an error on line 1
      And the file out.bin is unchanged
      And the file out.lst does not exist
      And the file out.map does not exist

  Rule: --error-format chooses the shape of the first line

    Scenario Outline: The styles
      When I assemble `nop / bogus` with --error-format=<style>
      Then the command fails
      And standard error contains `<start>`

      Examples:
        | style | start                       |
        | lwasm | main.asm(2) : ERROR :       |
        | gcc   | main.asm:2: error:          |
        | vs    | /main.asm(2): error LW0032: |

    Scenario Outline: Other names are refused
      When I assemble `nop` with --error-format=<style>
      Then the command fails

      Examples:
        | style |
        | GCC   |
        | msvc  |

  Rule: --no-warn silences the warning about IFP1 and IFP2, and no other

    Scenario Outline: The words that it knows
      When I assemble `ifp1 / endc / ifp2 / endc / warning look` with --no-warn=<word>
      Then there <warnings>

      Examples:
        | word      | warnings                      |
        | ifp1      | is a warning on line 5        |
        | IFP2      | is a warning on line 5        |
        | all       | are warnings on lines 1, 3, 5 |
        | ifp1,ifp2 | are warnings on lines 1, 3, 5 |
