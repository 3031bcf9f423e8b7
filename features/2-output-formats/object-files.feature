@manual-2.4
Feature: Object files as an output format
  An object file holds sections that have no address yet, and references that the linker completes.

  Rule: Sections exist in object files, and not in a finished program

    Scenario Outline: SECTION in other formats
      When I assemble `section code` with --format=<format>
      Then the result is an error on line 1

      Examples:
        | format |
        | raw    |
        | decb   |
        | os9    |
        | srec   |

    @erratum
    Scenario: A relocatable module has sections too
      When I assemble `section main / rts / endsection` with --format=lwmod
      Then the command succeeds

  Rule: An address that only the linker knows takes 16 bits unless it is forced to 8

    Scenario: The linker keeps the low byte and does not check the rest
      Given the object main.o from `import port / section code / lda port / lda <port / ldb #port`
      And the object defs.o from `section _constant / port: equ $FF22 / export port`
      When I run `lwlink --raw -o out.bin main.o defs.o`
      Then the result is B6 FF22 96 22 C6 22
