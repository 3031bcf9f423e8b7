@manual-3.1
Feature: How a command line is read
  lwasm, lwlink and lwar share this grammar.

  Background:
    Given the file main.asm with the source `fcb 1`

  Rule: Options and files mix freely, and short options can share a word

    Scenario Outline: Ways to say the same thing
      When I run `lwasm <words>`
      Then the result is 01

      Examples:
        | words                              |
        | -r -o out.bin main.asm             |
        | main.asm --raw -oout.bin           |
        | -o out.bin main.asm -r             |
        | -9ro out.bin main.asm              |
        | -3roout.bin main.asm               |
        | --raw=no --output=out.bin main.asm |

  @erratum
  Rule: A detached argument is the next plain word; option words in between are passed over

    Scenario Outline: Arguments that come later
      When I run `lwasm <words>`
      Then the result is 01

      Examples:
        | words                      |
        | -o --raw out.bin main.asm  |
        | -f -o raw out.bin main.asm |

  Rule: An optional argument must be attached

    Scenario: A word after -l is an input file
      When I run `lwasm --no-output -l main.asm`
      Then standard output contains `fcb 1`

    Scenario: The rest of the word names the file, even if it looks like an option letter
      When I run `lwasm --no-output -ls main.asm`
      Then the file s contains `fcb 1`

  Rule: After two dashes every word is plain

    Scenario: A file name that starts with a dash
      Given the file -odd.asm with the source `fcb 2`
      When I run `lwasm --raw -o out.bin -- -odd.asm`
      Then the result is 02

  Rule: Long names are exact, and their values follow an equals sign

    Scenario Outline: A refused command line writes nothing
      When I run `lwasm <words>`
      Then the command fails
      And the file a.out does not exist

      Examples:
        | words                 |
        | --bogus main.asm      |
        | -x main.asm           |
        | -rx main.asm          |
        | --ra main.asm         |
        | --RAW main.asm        |
        | --format raw main.asm |
        | --output= main.asm    |
        | --help=all            |
        | -o                    |

  Rule: Input files are read in order as one text

    Scenario: Symbols and the address carry over
      Given the file more.asm with the source `last: fcb *,last`
      When I run `lwasm --raw -o out.bin main.asm more.asm`
      Then the result is 01 01 01

    Scenario: Files after END are not opened
      Given the file end.asm with the source `end`
      When I run `lwasm --raw -o out.bin main.asm end.asm missing.asm`
      Then the result is 01

    Scenario Outline: Special and missing names
      When I run `lwasm --raw -o out.bin <files>`
      Then the result is <result>

      Examples:
        | files          | result   |
        |                | empty    |
        | file:main.asm  | 01       |
        | other:main.asm | an error |
        | missing.asm    | an error |

    @since-2013
    Scenario: A dash is standard input
      Given the standard input with the source `fcb 2`
      When I run `lwasm --raw -o out.bin main.asm -`
      Then the result is 01 02
