@manual-3.6.3
Feature: Conditional assembly

  Rule: A numeric conditional compares a signed 32-bit value with 0

    Scenario Outline: Which of -1, 0 and $FFFF make it true
      When I assemble:
        """
                <directive> -1
                fcc  "-"
                endc
                <directive> 0
                fcc  "0"
                endc
                <directive> $FFFF
                fcc  "+"
                endc
        """
      Then the result is <true for>

      Examples:
        | directive | true for |
        | if        | "-+"     |
        | ifne      | "-+"     |
        | ifeq      | "0"      |
        | ifgt      | "+"      |
        | ifge      | "0+"     |
        | iflt      | "-"      |
        | ifle      | "-0"     |

    Scenario Outline: The condition must be a constant when its line is read
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                    | result             |
        | p: equ q / q: equ 1 / if p / nop / endc   | 12                 |
        | p: nop / q: nop / ifeq q-p-1 / rts / endc | 12 12 39           |
        | if later / endc / later: equ 1            | an error on line 1 |
        | if / endc                                 | an error on line 1 |

  Rule: IFDEF and IFNDEF ask whether a symbol is defined above

    Scenario Outline: The value does not matter
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                 | result             |
        | n: equ 0 / ifdef n / nop / endc        | 12                 |
        | n: equ nowhere / ifdef n / nop / endc  | 12                 |
        | ifdef n / nop / endc / n: equ 1        | empty              |
        | ifndef n / nop / endc                  | 12                 |
        | n: equ 0 / ifndef n / nop / endc       | empty              |
        | m: macro / endm / ifdef m / nop / endc | empty              |
        | ifdef / endc                           | an error on line 1 |
        | ifndef / endc                          | an error on line 1 |

    @since-2013
    Scenario Outline: IFDEF takes alternatives, and IFNDEF does not
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                             | result             |
        | q: equ 1 / ifdef p\|q / nop / endc | 12                 |
        | ifdef p\|q / nop / endc            | empty              |
        | p: equ 1 / ifdef p&q / nop / endc  | 12                 |
        | ifndef p\|q / endc                 | an error on line 1 |

  @since-2013
  Rule: IFPRAGMA, or IFOPT, is true if one of the pragmas named is in force

    Scenario Outline: Either name of a setting can be tested
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                    | result             |
        | ifpragma 6309 / nop / endc                | 12                 |
        | ifpragma cescapes / nop / endc            | empty              |
        | ifopt NOCESCAPES / nop / endc             | 12                 |
        | ifpragma 6809\|forwardrefmax / nop / endc | 12                 |
        | ifpragma bogus / endc                     | an error on line 1 |

  Rule: ELSE switches between assembling and skipping, and blocks nest

    Scenario Outline: Branches of a block
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                          | result |
        | if 1 / fcb 1 / else / fcb 2 / endc                              | 01     |
        | if 0 / fcb 1 / else / fcb 2 / endc                              | 02     |
        | if 0 / if 1 / fcb 1 / else / fcb 2 / endc / else / fcb 3 / endc | 03     |
        | if 1 / if 0 / fcb 1 / endc / fcb 2 / endc                       | 02     |
        | if 1 / fcb 1 / else / fcb 2 / else / fcb 3 / endc               | 01 03  |
        | if 0 / fcb 1 / else if 0 / fcb 2 / endc                         | 02     |

    @since-2013
    Scenario: ENDIF is ENDC
      When I assemble `if 0 / fcb 1 / endif / fcb 2`
      Then the result is 02

    @erratum
    Scenario Outline: Nothing checks that blocks balance
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source           | result |
        | if 1 / nop       | 12     |
        | nop / if 0 / rts | 12     |
        | endc / nop       | 12     |
        | nop / else / rts | 12     |

  Rule: Skipped lines do nothing

    Scenario Outline: They are not even checked
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                            | result             |
        | if 0 / bogus ((( / error no / include gone.inc / end / endc / nop | 12                 |
        | if 0 / if nowhere / endc / endc / nop                             | 12                 |
        | if 0 / n: equ 1 / endc / fcb n                                    | an error on line 4 |

    Scenario Outline: A label on a conditional is defined if the line after it is assembled
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                 | result             |
        | p: if 1 / endc / fcb p | 00                 |
        | if 0 / p: endc / fcb p | 00                 |
        | p: if 0 / endc / fcb p | an error on line 3 |

    Scenario Outline: In a skipped macro definition, ELSE and ENDC are ignored, and a false condition sets the depth to 1
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                               | result             |
        | if 0 / m: macro / endc / fcb 1 / endm / endc / fcb 2 | 02                 |
        | if 0 / m: macro / endm / endc / m                    | an error on line 5 |
        | if 0 / if 0 / m: macro / if 0 / endm / endc / fcb 1  | 01                 |

  Rule: IFP1 and IFP2 draw a warning

    @erratum
    Scenario Outline: Both are true conditionals
      When I assemble `<directive> / fcb 1 / else / fcb 2 / endc`
      Then the result is 01
      And there is a warning on line 1

      Examples:
        | directive |
        | ifp1      |
        | ifp2      |

    @erratum
    Scenario: They count as a level in skipped text
      When I assemble `if 0 / ifp1 / endc / fcb 1 / endc / fcb 2`
      Then the result is 02
      And there are no warnings
