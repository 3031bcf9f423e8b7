@manual-3.4
Feature: Symbols

  Rule: A name is made of letters, digits, dots, underscores and dollar signs, and has any length

    Scenario Outline: Names
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                 | result             |
        | a.b_c$9: equ 1 / fcb a.b_c$9                           | 01                 |
        | .x: equ 1 / _y: equ 2 / fcb .x,_y                      | 01 02              |
        | «"n"*500»a: equ 1 / «"n"*500»b: equ 2 / fcb «"n"*500»b | 02                 |
        | lda: equ 2 / x: equ 4 / lda #lda+x                     | 86 06              |
        | a-b: nop                                               | an error on line 1 |
        | 1a: nop                                                | an error on line 1 |
        | $1: nop                                                | an error on line 1 |

    @erratum
    Scenario Outline: A name may also start with @, and with a digit or ? if a local mark follows
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source               | result             |
        | @a: equ 1 / fcb @a   | 01                 |
        | 1$: equ 2 / fcb 1$   | 02                 |
        | ?x?: equ 3 / fcb ?x? | 03                 |
        | ?x: nop              | an error on line 1 |
        | @1: nop              | an error on line 1 |

    Scenario Outline: Some names can be defined and tested, but not used
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                      | result             |
        | caf«E9»: nop / ifdef caf«E9» / fcb 1 / endc | 12 01              |
        | caf«E9»: nop / fcb caf«E9»                  | an error on line 2 |
        | ._x: nop / fcb ._x                          | an error on line 2 |

  Rule: A label takes the address of its line, once the operand has been read

    Scenario Outline: Labels
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                     | result             |
        | org $10 / nop / x: fcb x   | 12 11              |
        | x: ifndef x / fcb 1 / endc | 01                 |
        | x: nop / x: nop            | an error on line 2 |
        | fcb nowhere                | an error on line 1 |

  Rule: A name with @ or ? is local, and a blank line starts a new scope

    Scenario Outline: Local symbols
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                            | result             |
        | x@: nop / fcb x@ / ^ / x@: fcb x@ | 12 00 02           |
        | fcb a?b / a?b: nop                | 01 12              |
        | x@: nop / ^ / fcb x@              | an error on line 3 |
        | x@: nop / ^«20 09» / fcb x@       | an error on line 3 |
        | x@: nop / x@: nop                 | an error on line 2 |

    Scenario Outline: What else ends a scope, and what does not
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                        | result             |
        | x@: nop / if 0 / ^ / endc / fcb x@            | an error on line 5 |
        | x@: nop / m: macro / endm / fcb x@            | an error on line 4 |
        | x@: nop / ^* comment / global: org 9 / fcb x@ | 12 00              |
        | m: macro / rts / endm / x@: nop / m / fcb x@  | 12 39 00           |

    Scenario: SECTION starts a scope
      When I assemble `x@: equ 1 / section code / fcb x@` with --obj
      Then the result is an error on line 3

    @erratum
    Scenario: An included file shares the scope of the line that includes it
      Given the file a.inc with the source `fcb outer@ / inner@: nop`
      When I assemble `outer@: nop / include a.inc / fcb inner@`
      Then the result is 12 00 12 02

    Scenario: Hundreds of scopes can have the same name
      When I assemble `m: macro / x@: fcb x@-* / if \1 / m \1-1 / endc / endm / m 299`
      Then the result is 00*300

  Rule: A dollar sign makes a name local, unless a pragma says otherwise

    Scenario Outline: The pragma counts where the name is defined and where it is used
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                       | result             |
        | a$: nop / ^ / fcb a$                                         | an error on line 3 |
        | pragma nodollarlocal / a$: nop / ^ / fcb a$                  | 12 00              |
        | pragma nodollarlocal / a$: nop / pragma dollarlocal / fcb a$ | an error on line 4 |
        | a$: nop / ^ / pragma nodollarlocal / fcb a$                  | 12 00              |

  @erratum @manual-3.3
  Rule: A SET symbol collides with every spelling of its name

    Scenario Outline: Names that differ only in case
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                        | result             |
        | n: equ 1 / N: set 2 / fcb n,N | 01 02              |
        | n: set 1 / N: equ 2           | an error on line 2 |
        | n: set 1 / N: set 2 / fcb N   | 02                 |
        | n: set 1 / N: set 2 / fcb n   | an error on line 3 |

  @since-2013
  Rule: The label ! is a branch point; < is the nearest one above a line and > the nearest below

    Scenario: Branching without names
      When I assemble:
        """
        !       deca
                bne  <
                beq  >
                nop
        !       rts
        """
      Then the result is 4A 26 FD 27 01 12 39

    Scenario Outline: Branch points as terms
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                   | result             |
        | ^! nop / ^! fdb <,> / ^! nop             | 12 0000 0005 12    |
        | ^! nop / ^ / fcb <+1,>-< / ^! nop        | 12 01 03 12        |
        | org $1000 / ^! nop / jmp (<) / jmp ><    | 12 7E 1000 7E 1000 |
        | nop / if 0 / ^! nop / endc / nop / fcb < | 12 12 01           |
        | bra <                                    | an error on line 1 |
        | bra >                                    | an error on line 1 |
        | ^! equ 1                                 | an error on line 1 |
