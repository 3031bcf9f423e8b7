@correction
Feature: Output that lwtools loses or misplaces

  @since-2013
  Rule: The first SET also places the lines before it
    Row: lines between an `ORG`

    Scenario: The bytes follow one another
      When I assemble `org s / a: fcb a / s: set 3 / b: fcb b / s: set 10` with --decb
      Then the result is 00 0002 0003 03 04 FF 0000 0000

  @since-2013
  Rule: An export may refer forward to a local name
    Row: an exported `EQU` or

    Scenario Outline: It is written
      When I assemble `section c / export e / <lines>` with --obj
      Then section c has the exports `e=0001`

      Examples:
        | lines                                               |
        | e: equ x@ / nop / x@: nop                           |
        | e: equ x$y / pragma dollarnotlocal / nop / x$y: nop |

  @since-2013
  Rule: An ORG goes to an address of another section
    Row: in a section, an

    Scenario: Relocations after it are written
      When I assemble `section a / go: nop / section b / org go / fdb go` with --obj
      Then section b has the relocations `#a @0000`

  @since-2013
  Rule: A circular symbol is not used
    Row: an unused circular symbol

    Scenario: The object keeps all else
      When I assemble `section c / a: equ b+a / b: fdb b` with --obj
      Then section c has the symbols `b=0000`
      And section c has the relocations `#c @0000`
