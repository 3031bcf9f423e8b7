@correction
Feature: Commands that would destroy data

  Background:
    Given the file main.asm with the source `section code / rts`

  @manual-3.1 @manual-4.1
  Rule: A detached argument after a file is the next word, not the file
    Row: a detached option argument

    Scenario: lwasm
      When I run `lwasm --obj main.asm -o out.bin`
      Then section code has the contents `39`
      And the file main.asm is unchanged

    Scenario: lwlink
      Given the object a.o from `section code / rts`
      When I run `lwlink --raw a.o -o out.bin`
      Then the result is 39
      And the file a.o is unchanged

  @manual-3.1
  Rule: Two dashes end the options, even with no plain word before them
    Row: `--` with no plain

    Scenario: A file name that starts with a dash
      Given the file -odd.asm with the source `fcb 2`
      When I run `lwasm --raw -oout.bin -- -odd.asm`
      Then the result is 02

  @since-2013
  Rule: No output may be an input
    Row: an output, report or

    Scenario Outline: lwasm
      Given the file a.inc with the source `nop`
      And the file a.bin with the bytes 01
      And the file prog.asm with the source `include a.inc / includebin a.bin`
      When I run `lwasm <option> prog.asm`
      Then the exit status is 1
      And the file <input> is unchanged
      And the file a.out does not exist

      Examples:
        | option              | input    |
        | -o prog.asm         | prog.asm |
        | -o ./a.inc          | a.inc    |
        | --list=prog.asm     | prog.asm |
        | --map=a.bin         | a.bin    |
        | --symbol-dump=a.inc | a.inc    |

    Scenario Outline: lwlink
      Given the object a.o from `section code / rts`
      And the file link.lnk with the lines `section code`
      When I run `lwlink -s link.lnk <option> a.o`
      Then the exit status is 1
      And the file <input> is unchanged

      Examples:
        | option      | input    |
        | -o ./a.o    | a.o      |
        | -m a.o      | a.o      |
        | -o link.lnk | link.lnk |

    Scenario Outline: lwar
      Given the file x.a with the bytes "LWAR1V" "x.a" 00 00000001 "1" 00
      When I run `lwar <words>`
      Then the exit status is 1
      And the file x.a is unchanged

      Examples:
        | words        |
        | -a x.a ./x.a |
        | -c x.a x.a   |
        | -r x.a x.a   |
        | -x x.a       |

  @manual-4.2
  Rule: A link that fails leaves the old output as it was
    Row: lwlink with an input

    Scenario Outline: Whether it fails early or late
      Given the file out.bin with the bytes "old"
      And the object a.o from `import nowhere / section code / fdb nowhere`
      When I run `lwlink -o out.bin <input>`
      Then the exit status is 1
      And the file out.bin is unchanged

      Examples:
        | input     |
        | missing.o |
        | a.o       |

  @since-2013
  Rule: Files are replaced only when all of them can be written
    Row: a run that fails

    Scenario: An old output outlives a report that fails
      Given the file out.bin with the bytes "old"
      When I run `lwasm --obj -o out.bin --list=none/x.lst main.asm`
      Then the exit status is 1
      And the file out.bin is unchanged

  @since-2013
  Rule: Extraction stays inside the current folder
    Row: `lwar -x` of a

    Scenario Outline: Nothing is extracted if a name leads elsewhere
      Given the file x.a with the bytes "LWAR1V" "good" 00 00000001 "1" "<name>" 00 00000001 "2" 00
      And the folder sub
      When I run `lwar -x x.a`
      Then the exit status is 1
      And the file good does not exist
      And the file bad does not exist

      Examples:
        | name       |
        | sub/../bad |
        | «cwd»/bad  |

    Scenario: --nopaths makes such a name safe
      Given the file x.a with the bytes "LWAR1V" "../bad" 00 00000001 "2" 00
      When I run `lwar -xn x.a`
      Then the file bad holds "2"

  @manual-5.1
  Rule: An archive whose last member is cut short is refused
    Row: lwar on an archive

    Scenario Outline: Nothing is listed, extracted or changed
      Given the file short.a with the bytes "LWAR1V" "x" 00 00000006 "123"
      When I run `lwar <words>`
      Then the exit status is 1
      And standard output holds empty
      And the file x does not exist
      And the file short.a is unchanged

      Examples:
        | words               |
        | -l short.a          |
        | -x short.a          |
        | -r short.a main.asm |

  @manual-5.1
  Rule: A missing file leaves the archive as it was
    Row: lwar add, create or

    Scenario Outline: No half-written file stays behind
      Given the file x.a with the bytes "LWAR1V" "x" 00 00000001 "1" 00
      When I run `lwar <operation> x.a main.asm missing.o`
      Then the exit status is 1
      And the file x.a is unchanged
      And the file x.a.tmp does not exist

      Examples:
        | operation |
        | --add     |
        | --create  |
        | --replace |
