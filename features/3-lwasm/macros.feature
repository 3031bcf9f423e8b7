@manual-3.7
Feature: Macros

  Rule: A macro is the text between MACRO and ENDM, and a call assembles that text

    Scenario: Defining and calling
      When I assemble:
        """
        store   macro
                lda  #\1
                sta  \2
                endm
                store 1,$400
                STORE 2,$401
        """
      Then the result is 86 01 B7 0400 86 02 B7 0401

    Scenario Outline: Definitions
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                           | result               |
        | m: macr / nop / endm / m                         | 12                   |
        | m: macro / bogus ((( / end / endm / nop          | 12                   |
        | m: macro / fcb m / endm / m: equ 5 / m           | 05                   |
        | m: macro / nop / endm / nop / here: m / fcb here | 12 12 01             |
        | nop / m: macro / rts / here: endm / fcb here     | 12 01                |
        | nop / m: macro / rts                             | 12                   |
        | m / m: macro / endm                              | an error on line 1   |
        | m: macro / endm / M: macro / endm                | errors on lines 3, 4 |
        | macro / endm                                     | errors on lines 1, 2 |
        | endm                                             | an error on line 1   |

    @erratum
    Scenario Outline: Definitions do not nest, but an expansion can start one
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                     | result             |
        | outer: macro / inner: macro / endm / endm                  | an error on line 4 |
        | def: macro / ^\1 macro / endm / def put / nop / endm / put | 12                 |

    Scenario: Blank lines and comment lines are not part of the body
      When I assemble `m: macro / ^* note / ^ / x@: nop / ^ / fcb x@ / bogus / endm / m`
      Then the result is an error at m:3

  Rule: Parameters are replaced everywhere in the body, once

    Scenario Outline: What each reference becomes
      When I assemble:
        """
        Show    macro
                fcc  "<reference>"
                endm
                show a,bb,c,d,e,f,g,h,i,j
        """
      Then the result is <text>

      Examples:
        | reference | text                   |
        | \1\2\9    | "abbi"                 |
        | \10       | "a0"                   |
        | {2}{10}   | "bbj"                  |
        | [{11}]    | "[]"                   |
        | \*        | "a,bb,c,d,e,f,g,h,i,j" |
        | \\\\1     | "\a"                   |
        | \q        | "\q"                   |

    @since-2013
    Scenario Outline: The name, the count, lengths, and loose braces
      When I assemble:
        """
        Show    macro
                fcc  "<reference>"
                endm
                show a,bb,c
        """
      Then the result is <text>

      Examples:
        | reference | text       |
        | \0{0}     | "ShowShow" |
        | \#        | "3"        |
        | \L2\l0\L5 | "240"      |
        | {L2}      | "2"        |
        | {}        | "Show"     |
        | {2        | "bb"       |
        | a{b}      | "aShowb}"  |

    Scenario Outline: An argument can supply a label, an operation or a comment character
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                       | result |
        | m: macro / ^\1 \2 7 / endm / m n,equ / fcb n | 07     |
        | m: macro / ^\1 nop / endm / m * / rts        | 39     |

  Rule: The arguments are the first word after the name, split at commas

    Scenario Outline: The count, the first two arguments, and what is left out
      When I assemble:
        """
        show    macro
                fcc  /\#[\1][\2]/
                endm
                show <list>
        """
      Then the result is <text>

      Examples:
        | list        | text         |
        |             | "0[][]"      |
        | a,b comment | "2[a][b]"    |
        | ,           | "1[][]"      |
        | a,          | "1[a][]"     |
        | a,,         | "2[a][]"     |
        | ,x          | "2[][x]"     |
        | ;note       | "1[;note][]" |
        | 'a,b'       | "2['a][b']"  |
        | (a,b)       | "2[(a][b)]"  |

    @erratum
    Scenario Outline: A backslash protects a comma or a blank, and is gone from \*
      When I assemble:
        """
        show    macro
                fcc  /\#[\1][\*]/
                endm
                show <list>
        """
      Then the result is <text>

      Examples:
        | list      | text              |
        | a\,b,c\ d | "2[a,b][a,b,c d]" |
        | a\\\\b    | "1[a\b][a\b]"     |
        | a,b,      | "2[a][a,b]"       |

  Rule: A macro can call macros, itself included

    Scenario: Counting down
      When I assemble:
        """
        down    macro
                if   \1
                fcb  \1
                down \1-1
                endc
                endm
                down 3
        """
      Then the result is 03 02 01

    Scenario Outline: What an expansion opens stays open for the caller
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                                    | result             |
        | m: macro / if 0 / endm / m / fcb 1 / endc / fcb 2                         | 02                 |
        | outer: macro / inner \2 / endm / inner: macro / fcb \1 / endm / outer 1,2 | 02                 |
        | m: macro / endm / ??m                                                     | an error on line 3 |

  Rule: Each expansion has its own scope for local symbols

    Scenario Outline: Locals neither collide nor cross over
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                           | result          |
        | m: macro / x@: fcb x@ / endm / m / m             | 00 01           |
        | m: macro / x@: nop / endm / x@: nop / m / fcb x@ | 12 12 00        |
        | m: macro / fcb \1 / endm / x@: nop / m x@        | an error at m:1 |

  @since-2013
  Rule: The pragma asm09 adds parentheses, IFC, IFNC and EXITM

    Scenario Outline: Parentheses protect commas, and the outer ones are dropped
      When I assemble with --pragma=asm09:
        """
        show    macro
                fcc  /[\1][\2]/
                endm
                show <list>
        """
      Then the result is <text>

      Examples:
        | list       | text         |
        | (1,x),b    | "[1,x][b]"   |
        | ((a,b)),() | "[(a,b)][]"  |
        | f(a,b)     | "[f(a,b)][]" |
        | (a)+(b)    | "[a)+(b][]"  |
        | (a,b       | "[(a,b][]"   |

    Scenario Outline: Comparing and leaving early
      When I assemble `<source>` with --pragma=asm09
      Then the result is <result>

      Examples:
        | source                                                            | result             |
        | ifc a,a / nop / endc                                              | 12                 |
        | ifc a,A / nop / endc                                              | empty              |
        | ifnc a,A / nop / endc                                             | 12                 |
        | ifc a,b,c / endc                                                  | an error on line 1 |
        | m: macro / fcb 1 / if 1 / exitm / endc / fcb 2 / endm / m / fcb 3 | 01 03              |
        | m: macro / exit / fcb 2 / endm / m / fcb 3                        | 03                 |
        | m: macro / if 0 / exitm / endc / fcb 2 / endm / m                 | 02                 |
        | exitm / nop                                                       | 12                 |
        | m: macro / x@: nop / exitm / endm / m / fcb x@                    | 12 00              |

    Scenario Outline: Without the pragma they are unknown
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source  | result             |
        | ifc a,a | an error on line 1 |
        | exitm   | an error on line 1 |
