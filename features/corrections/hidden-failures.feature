@correction
Feature: Failures that lwtools hides
  lwtools exits with status 0 in all of these.

  @manual-3.1
  Rule: An output or a report of lwasm cannot be created
    Row: an lwasm output, listing

    Scenario Outline: The run fails, shows its warnings and leaves no file
      When I assemble `nop / warning hello` with --map=out.map <option>
      Then the exit status is 1
      And there is a warning on line 2
      And the file out.bin does not exist
      And the file out.map does not exist

      Examples:
        | option                   |
        | --output=none/out.bin    |
        | --list=none/x.lst        |
        | --map=none/x.map         |
        | --symbol-dump=none/x.sym |

  @manual-4.1
  Rule: A link map cannot be created
    Row: an lwlink map that

    Scenario: The link fails
      Given the object a.o from `section code / rts`
      When I run `lwlink -o out.bin -m none/out.map a.o`
      Then the exit status is 1
      And standard output holds empty
      And the file out.bin does not exist

  @since-2013
  Rule: A file cannot be written in full
    Row: any file that cannot
    A scenario cannot fill a disk, so a folder stands in the file's place.

    Scenario Outline: Each tool fails
      Given the object a.o from `section code / rts`
      And the folder full
      When I run `<command>`
      Then the exit status is 1

      Examples:
        | command                   |
        | lwasm --obj -o full a.asm |
        | lwlink -o full a.o        |
        | lwar -c full a.o          |

  @manual-3.9
  Rule: A section has an empty name
    Row: `section ,bss`

    Scenario: It is an error on that line
      When I assemble `section code / rts / section ,bss` with --obj
      Then the result is an error on line 3

  @manual-3.9
  Rule: A section holds more than 65535 bytes
    Row: a section, not bss

    Scenario: The line that passes the limit is an error
      When I assemble `section code / rmb 65535 / nop` with --obj
      Then the result is an error on line 3

    Scenario: A bss section has no such limit
      When I assemble `section bss / rmb 65535 / rmb 2` with --obj
      Then section bss has the size `0001`

  @manual-3.9
  Rule: An ALIGN in a section cannot be sized, and something follows it
    Row: in an object file

    Scenario: It is an error on the ALIGN
      When I assemble `section c / leax n,pcr / n: align 8 / m: fdb n / endsection` with --obj --pragma=noforwardrefmax
      Then the result is an error on line 3
