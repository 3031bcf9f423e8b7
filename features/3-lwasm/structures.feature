@manual-3.8
Feature: Structures

  Rule: A definition names the offset of each field and the size of the whole, and takes no space

    Scenario: Fields, nested structures and an instance
      When I assemble with --decb:
        """
        point   struct
        px      rmb  1
        py      rmb  2
                endstruct
        box     struct
        tag     rmd  1
        at      point
                rmq  1
                ends
                org  $100
        var     box
                fcb  point.py,sizeof{point},box.at.py,sizeof{box.at},box.____5,sizeof{box}
                fdb  var,var.at.py,sizeof{var}
        """
      Then the result is:
        """
        00 000C 0109
        01 03 03 03 05 09
        0100 0103 0009
        FF 0000 0000
        """

    Scenario Outline: Sizes and offsets
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                                   | result             |
        | s: struct / endstruct / fcb sizeof{s}                                    | 00                 |
        | fcb s.q / s: struct / p: rmb 2 / q: rmb 1 / endstruct                    | 02                 |
        | s: struct / p: rmb 2 / rmb -2 / q: rmb 1 / endstruct / fcb s.q,sizeof{s} | 00 01              |
        | nop / s: struct / rmb 5 / endstruct / fcb *                              | 12 01              |
        | s: struct / p: rmb 1 / endstruct / fcb sizeof{s.p}                       | an error on line 4 |
        | s: struct / endstruct / fcb s                                            | an error on line 3 |

    Scenario Outline: A definition needs a new name and known counts
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                      | result             |
        | struct                                      | an error on line 1 |
        | s: struct / endstruct / s: struct           | an error on line 3 |
        | s: struct / rmb n / endstruct / n: equ 1    | an error on line 2 |
        | s: struct / p: rmb 1 / p: rmb 1 / endstruct | an error on line 4 |

    Scenario: ENDSTRUCT with no definition open draws a warning
      When I assemble `nop / endstruct`
      Then there is a warning on line 2

  Rule: A definition holds reservations, and no code or other directives

    Scenario Outline: Refused lines
      When I assemble `s: struct / <line> / endstruct`
      Then the result is an error on line 2

      Examples:
        | line            |
        | nop             |
        | fcb 1           |
        | n: equ 1        |
        | if 1            |
        | org 5           |
        | pragma cescapes |
        | t: struct       |

    @erratum
    Scenario Outline: Macro calls, lone labels and ignored directives are allowed too
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                                    | result |
        | m: macro / ^\1 rmb 2 / endm / s: struct / m p / m q / endstruct / fcb s.q | 02     |
        | s: struct / rmb 2 / ^lone / endstruct / fcb lone                          | 00     |
        | s: struct / ttl text / rmb 2 / endstruct / fcb sizeof{s}                  | 02     |

  Rule: The name of a structure, as an operation, reserves an instance

    Scenario Outline: Instances
      When I assemble `pt: struct / px: rmb 1 / py: rmb 1 / endstruct / <source>`
      Then the result is <result>

      Examples:
        | source                                      | result             |
        | v: pt / w: pt / fcb w,w.py                  | 00*4 02 03         |
        | v: pt 5 / fcb *                             | 00 00 02           |
        | v@: pt / fcb v@.py / ^ / v@: pt / fcb v@.py | 00 00 01 00 00 04  |
        | phase $80 / v: pt / fcb v,v.py              | 00 00 80 01        |
        | pt                                          | an error on line 5 |
        | v: PT                                       | an error on line 5 |

    @erratum
    Scenario: In an OS-9 module an instance moves the code counter, and reserves no data
      When I assemble `pt: struct / rmb 2 / endstruct / mod 0,0,0,0 / v: pt / fcb v,*,.` with --format=os9
      Then the result is 87CD 0000 0000 00 00 B5 09 0B 00
