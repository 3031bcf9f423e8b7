@extension @since-2013
Feature: The styles of lwlink's messages

  Background:
    Given the object a.o from `import putc / section code / fdb putc / section spare / nop`
    And the object put.o from `section code / put: rts / export put`
    And the file a.out with the bytes "old"

  Rule: The lwtools style is the default on a pipe, and has no advice and no note of stale files

    Scenario Outline: A missing symbol
      When I run `lwlink <option> a.o put.o`
      Then the exit status is 1
      And standard error reads `External symbol putc not found in a.o:code / Incomplete reference at a.o:code+00`

      Examples:
        | option                 |
        |                        |
        | --error-format=lwtools |

    Scenario: Any other error is its first line
      Given the file link.lnk with the lines `section code laod 100`
      When I run `lwlink -s link.lnk put.o`
      Then the exit status is 1
      And standard error matches `lwlink: error: link\.lnk:1: .*laod\n`

    Scenario: A named warning is one line that holds Warning:
      Given the file link.lnk with the lines `section code / pad 100`
      When I run `lwlink -s link.lnk put.o`
      Then standard error matches `lwlink: Warning: link\.lnk:2: .* \[-Wignored-setting\]\n`

    Scenario: Under -Werror it is one line that does not
      Given the file link.lnk with the lines `section code / pad 100`
      When I run `lwlink -Werror -s link.lnk put.o`
      Then the exit status is 1
      And standard error matches `lwlink: error: link\.lnk:2: .* \[-Wignored-setting\]\n`

  Rule: --error-format=text brings the explanations back

    Scenario: A missing symbol
      When I run `lwlink --error-format=text a.o put.o`
      Then the exit status is 1
      And standard error matches `(?s)lwlink: error: undefined symbol putc.*help: did you mean put\?.*stale.*`
